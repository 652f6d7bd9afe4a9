import type { EmergencyAddressFlow } from '../flow/flow.js';
import { AddressLines } from './address-lines.js';
import { addressLines } from './address-text.js';
import { Button } from './button.js';
import type { Delivery } from './host-form.js';

interface Props {
  flow: EmergencyAddressFlow;
  id: string;
  delivery?: Delivery;
  /** For under a screen that has an address of its own. It is then not spoken as part of that screen. */
  isCompact?: boolean;
}

/** The way back after Change. It says that the address stands only where that is known. */
export function CurrentAddress({ flow, id, delivery, isCompact }: Props) {
  const { withdrawnRecord, messages } = flow;
  if (!withdrawnRecord) return null;
  const intros = { unsent: messages.confirmedUnsaved, sent: messages.confirmedEarlier, saved: messages.stillStands };
  return (
    <div className={isCompact ? 'ea-current' : 'ea-card ea-aside'}>
      <div className={isCompact ? undefined : 'ea-intro'}>
        {flow.isSaveInDoubt ? messages.confirmedEarlier : intros[delivery ?? 'saved']}
      </div>
      <AddressLines id={`${id}-current`} lines={addressLines(withdrawnRecord.address, messages)} />
      <div className="ea-inline">
        <Button
          kind={isCompact ? 'link' : 'chip'}
          describedBy={`${id}-current`}
          isBusy={flow.activity === 'saving'}
          onPress={flow.keepCurrent}
        >
          {messages.keepCurrent}
        </Button>
      </div>
    </div>
  );
}
