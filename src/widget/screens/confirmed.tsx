import { addressLines } from '../parts/address-text.js';
import { AddressLines } from '../parts/address-lines.js';
import { Button } from '../parts/button.js';
import type { Delivery } from '../parts/host-form.js';
import { Icon } from '../parts/icon.js';
import { Note } from '../parts/note.js';
import { requestForCheck, warningAbout } from '../parts/record-warnings.js';
import { Title } from '../parts/title.js';
import type { ScreenProps } from './props.js';
import { remedyFor } from './unavailable.js';

export function Confirmed({ flow, step, delivery, helpText }: ScreenProps<'confirmed'> & { delivery?: Delivery }) {
  const { record, recheckFailed, isNotCovered } = step;
  const { messages, isStale, activity, turn } = flow;
  const warning = warningAbout(record, messages);
  const request = requestForCheck(record, isStale, messages);
  const isSound = !warning && !request;
  const remedy = remedyFor(step, messages);
  const failure = isNotCovered ? messages.notCovered : messages.unavailable;
  return (
    <>
      <div className={`ea-outcome ea-${isSound ? 'good' : 'warning'}`}>
        <Icon name={isSound ? 'tick' : 'warning'} />
        <Title>{request?.title ?? warning?.title ?? messages.confirmed}</Title>
      </div>
      {step.isKept && <Note tone="info">{messages.notChanged}</Note>}
      {delivery === 'unsent' && <Note tone="warning">{messages.notSavedYet}</Note>}
      {delivery === 'sent' && <Note tone="warning">{messages.sentWithForm}</Note>}
      <div className="ea-card">
        <AddressLines lines={addressLines(record.address, messages)} />
      </div>
      {warning && <Note tone="warning">{warning.text}</Note>}
      {request && <Note tone="warning">{request.text}</Note>}
      {recheckFailed && (
        <Note key={turn} tone="error" takesFocus>
          {remedy ? `${remedy.title}. ${remedy.body}` : failure}
          {helpText && <div className="ea-help">{helpText}</div>}
        </Note>
      )}
      <div className="ea-actions">
        {request && (
          <Button isBusy={Boolean(activity)} onPress={flow.check}>
            {request.button}
          </Button>
        )}
        <Button kind="secondary" onPress={flow.edit}>
          {messages.change}
        </Button>
      </div>
    </>
  );
}
