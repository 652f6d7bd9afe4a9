import type { AddressRecord } from '../../check/record/record.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { Title } from '../parts/title.js';

interface Props {
  flow: EmergencyAddressFlow;
  id: string;
  confirmed: AddressRecord;
  late: AddressRecord;
}

/** Stands in for Confirmed when the portal's record has come late. Neither address is favoured. */
export function WhichRecord({ flow, id, confirmed, late }: Props) {
  const { messages, activity, chooseRecord } = flow;
  const options = [
    { which: 'confirmed', record: confirmed, caption: messages.justConfirmed, label: messages.useJustConfirmed },
    { which: 'late', record: late, caption: messages.onAccount, label: messages.useOnAccount },
  ] as const;
  return (
    <>
      <div>
        <Title>{messages.whichRecord}</Title>
        <div className="ea-intro">{messages.whichRecordIntro}</div>
      </div>
      {options.map(({ which, record, caption, label }) => (
        <div className="ea-card ea-record" key={which}>
          <span className="ea-caption">{caption}</span>
          <AddressLines id={`${id}-${which}`} lines={addressLines(record.address, messages)} />
          {record.status !== 'validated' && <div className="ea-hint">{messages.unverifiedWarning}</div>}
          <div className="ea-actions">
            <Button
              kind="secondary"
              describedBy={`${id}-${which}`}
              isBusy={Boolean(activity)}
              onPress={() => chooseRecord(which)}
            >
              {label}
            </Button>
          </div>
        </div>
      ))}
    </>
  );
}
