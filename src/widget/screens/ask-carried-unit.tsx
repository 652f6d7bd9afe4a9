import { INDOOR_ELEMENTS, type CivicAddress } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { Title } from '../parts/title.js';

/** Comes before Confirm, when a person has typed another building and left the old unit in the form. */
export function AskCarriedUnit({ flow, address }: { flow: EmergencyAddressFlow; address: CivicAddress }) {
  const { messages, carriedUnit = '' } = flow;
  return (
    <>
      <div>
        <Title>{messages.carriedUnit(carriedUnit)}</Title>
        <div className="ea-intro">{messages.carriedUnitIntro}</div>
      </div>
      <div className="ea-card">
        <AddressLines lines={addressLines(omit(address, INDOOR_ELEMENTS), messages)} />
      </div>
      <div className="ea-actions">
        <Button onPress={() => flow.settleCarriedUnit(false)}>{messages.dropUnit}</Button>
        <Button kind="secondary" onPress={() => flow.settleCarriedUnit(true)}>
          {messages.keepUnit}
        </Button>
        <Button kind="link" onPress={flow.edit}>
          {messages.edit}
        </Button>
      </div>
    </>
  );
}
