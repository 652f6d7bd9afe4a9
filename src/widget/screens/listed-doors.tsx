import { useMemo } from 'react';
import type { CivicAddress } from '../../civic/address.js';
import { labelOfListed } from '../../civic/door.js';
import { looseUnitKey } from '../../civic/unit-label.js';
import { doorText } from '../flow/door/door.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { Button } from '../parts/button.js';
import { matchesSearch } from '../parts/matches-search.js';

const MOST_SHOWN = 12;
/** The "Apt" of "Apt 20", which need not be the word that the list has. */
const UNIT_WORD = /^\p{L}{3,}\.?(?=[ #\d])/u;

interface Props {
  flow: EmergencyAddressFlow;
  id: string;
  units: CivicAddress[];
  /** What the person is typing in the unit field. */
  search: string;
}

/** The doors that the list has in the building, to choose from. */
export function ListedDoors({ flow: { messages, activity, chooseUnit }, id, units, search }: Props) {
  const byName = useMemo(
    () => new Map(units.map((unit) => [doorText(labelOfListed(unit, units), messages), unit])),
    [units, messages],
  );
  const key = looseUnitKey(search);
  const matching = [...byName].filter(
    ([name]) => matchesSearch(name, search.replace(UNIT_WORD, '')) || (key && looseUnitKey(name).startsWith(key)),
  );
  // Whoever types "not sure" needs the list most of all.
  const offered = matching.length ? matching : [...byName];
  return (
    <div role="group" aria-labelledby={`${id}-units`}>
      <span className="ea-caption" id={`${id}-units`}>
        {messages.unitsOnRecord}
      </span>
      <div className="ea-units" translate="no">
        {offered.slice(0, MOST_SHOWN).map(([name, unit]) => (
          <Button kind="chip" key={name} isBusy={Boolean(activity)} onPress={() => chooseUnit(unit)}>
            {name}
          </Button>
        ))}
      </div>
      {offered.length > MOST_SHOWN && (
        <span className="ea-hint">{messages.moreUnits(offered.length - MOST_SHOWN)}</span>
      )}
    </div>
  );
}
