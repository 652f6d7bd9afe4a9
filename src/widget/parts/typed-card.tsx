import type { TypedAddress } from '../../entry/typed.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';

function typedLines({ street, unit, city, region, postalCode, county }: TypedAddress): string[] {
  const place = [city, `${region} ${postalCode ?? ''}`].map((text) => text.trim()).filter(Boolean);
  return [street, unit ?? '', place.join(', '), county ?? ''].filter((line) => line.trim());
}

export function TypedCard({ flow: { entered, withdrawnRecord, messages } }: { flow: EmergencyAddressFlow }) {
  const isStored = withdrawnRecord?.needsReview && entered.street === withdrawnRecord.typed.street;
  return (
    <div className="ea-card ea-typed">
      <span className="ea-caption">{isStored ? messages.addressUntilNow : messages.youEntered} </span>
      <span className="ea-address" translate="no">
        {typedLines(entered).map((line, row) => (
          <span className="ea-line" key={row}>
            {line}{' '}
          </span>
        ))}
      </span>
    </div>
  );
}
