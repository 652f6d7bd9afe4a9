import type { EmergencyAddressFlow } from '../flow/flow.js';
import { onEnter } from './props.js';

interface Props {
  flow: EmergencyAddressFlow;
  id: string;
  lacksTick: boolean;
  onEnterKey: () => void;
}

/** The provider's notice, and the box that must be ticked. */
export function Notice({ flow, id, lacksTick, onEnterKey }: Props) {
  const { messages, notice } = flow;
  if (!notice) return null;
  return (
    <div className="ea-card ea-notice">
      <span className="ea-caption">{messages.noticeTitle}</span>
      <div className="ea-notice-text" id={`${id}-notice`}>
        {notice.text}
      </div>
      <label className="ea-accept" onKeyDown={onEnter(onEnterKey)}>
        <input
          className="ea-tick"
          type="checkbox"
          checked={flow.isNoticeAccepted}
          aria-required
          aria-invalid={lacksTick || undefined}
          aria-describedby={lacksTick ? `${id}-error` : `${id}-notice`}
          onChange={({ currentTarget }) => flow.setNoticeAccepted(currentTarget.checked)}
        />
        {messages.acceptNotice}
      </label>
    </div>
  );
}
