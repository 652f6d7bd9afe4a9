import { Summary } from '../parts/summary.js';
import type { ScreenProps } from './props.js';

/** Stands above the form, whose button becomes "Try again". */
export function Unavailable({ flow: { messages }, step, id, helpText }: ScreenProps<'unavailable'>) {
  return (
    <Summary id={id} tone="warning" title={messages.unavailable}>
      {step.reason === 'rate-limited' ? messages.rateLimited : messages.unavailableBody}
      {helpText && <div className="ea-help">{helpText}</div>}
    </Summary>
  );
}
