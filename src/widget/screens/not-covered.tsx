import { Summary } from '../parts/summary.js';
import type { ScreenProps } from './props.js';

/** Stands above the form. Trying again would change nothing, so it is not offered. */
export function NotCovered({ flow: { messages }, id, helpText }: ScreenProps<'unavailable'>) {
  return (
    <Summary id={id} tone="warning" title={messages.notCovered}>
      {messages.notCoveredBody}
      {helpText && <div className="ea-help">{helpText}</div>}
    </Summary>
  );
}
