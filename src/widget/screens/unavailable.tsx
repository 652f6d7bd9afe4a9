import { Button } from '../parts/button.js';
import { Summary } from '../parts/summary.js';
import type { ScreenProps } from './props.js';

/** Stands above the form. Its button comes before `helpText`, which may hold links, to be one Tab away. */
export function ServiceUnavailable({
  flow: { messages, activity, check },
  step,
  id,
  helpText,
}: ScreenProps<'unavailable'>) {
  return (
    <Summary id={id} tone="warning" title={messages.unavailable}>
      {step.reason === 'rate-limited' ? messages.rateLimited : messages.unavailableBody}
      <div className="ea-actions">
        <Button kind="secondary" isBusy={Boolean(activity)} onPress={check}>
          {messages.tryAgain}
        </Button>
      </div>
      {helpText && <div className="ea-help">{helpText}</div>}
    </Summary>
  );
}
