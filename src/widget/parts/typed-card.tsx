import { typedLines } from '../describe.js';
import type { EmergencyAddressFlow } from '../use-emergency-address.js';

export function TypedCard({ flow: { typed, messages } }: { flow: EmergencyAddressFlow }) {
  return (
    <div className="ea-card ea-typed">
      <span className="ea-caption">{messages.youEntered} </span>
      <span className="ea-address" translate="no">
        {typedLines(typed).map((line, row) => (
          <span className="ea-line" key={row}>
            {line}{' '}
          </span>
        ))}
      </span>
    </div>
  );
}
