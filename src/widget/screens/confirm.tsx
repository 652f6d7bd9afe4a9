import { addressLines } from '../describe.js';
import { AddressLines } from '../parts/address-lines.js';
import { Button } from '../parts/button.js';
import { Comparison } from '../parts/comparison.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import { onEnter, type ScreenProps } from './props.js';

export function Confirm({ flow, step: { address, outcome, error }, id }: ScreenProps<'confirm'>) {
  const { messages, notice, isNoticeAccepted, turn } = flow;
  const isSaving = flow.activity === 'saving';
  const lacksTick = error === 'notice' && !isNoticeAccepted;
  return (
    <>
      <div>
        <Title>{outcome ? messages.confirmTitle : messages.unverifiedTitle}</Title>
        {outcome && <div className="ea-intro">{messages.confirmIntro}</div>}
      </div>
      {outcome ? (
        <Comparison flow={flow} outcome={outcome} />
      ) : (
        <>
          <Note tone="warning">{messages.unverifiedWarning}</Note>
          <div className="ea-card">
            <AddressLines lines={addressLines(address, messages)} />
          </div>
        </>
      )}
      {notice && (
        <div className="ea-card ea-notice">
          <span className="ea-caption">{messages.noticeTitle}</span>
          <div className="ea-notice-text" id={`${id}-notice`}>
            {notice.text}
          </div>
          <label className="ea-accept" onKeyDown={onEnter(flow.confirm)}>
            <input
              className="ea-tick"
              type="checkbox"
              checked={isNoticeAccepted}
              aria-required
              aria-invalid={lacksTick || undefined}
              aria-describedby={lacksTick ? `${id}-error` : `${id}-notice`}
              onChange={({ currentTarget }) => flow.setNoticeAccepted(currentTarget.checked)}
            />
            {messages.acceptNotice}
          </label>
        </div>
      )}
      {(lacksTick || error === 'save') && (
        <Note key={turn} tone="error" id={`${id}-error`} takesFocus>
          {lacksTick ? messages.mustAcceptNotice : messages.saveFailed}
        </Note>
      )}
      <div className="ea-actions">
        <Button isBusy={isSaving} onPress={flow.confirm}>
          {outcome ? messages.confirm : messages.confirmUnverified}
        </Button>
        <Button kind="secondary" isBusy={isSaving} onPress={flow.edit}>
          {messages.edit}
        </Button>
      </div>
    </>
  );
}
