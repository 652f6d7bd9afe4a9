import type { Valid } from '../../check/outcome.js';
import { unitValueOf } from '../../civic/address.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { addressLines, changeSentences, uncheckedDetails } from '../describe.js';
import type { EmergencyAddressFlow } from '../use-emergency-address.js';
import { AddressLines } from './address-lines.js';
import { Icon } from './icon.js';
import { Note } from './note.js';
import { TypedCard } from './typed-card.js';

/** What was typed beside the official record, what differs, and how far it was checked. */
export function Comparison({ flow, outcome }: { flow: EmergencyAddressFlow; outcome: Valid }) {
  const { messages } = flow;
  const { address, changes, precision, mapping } = outcome;
  const sentences = changeSentences(changes, address, messages);
  const stressed = sentences.map(({ element }) => element);
  const { PCN: city, A3: municipality } = tidyCase(address);
  const unchecked = uncheckedDetails(address, outcome.unchecked, messages);
  const advice = unitValueOf(address) ? messages.doubtedUnit : messages.inviteUnit;
  const checked = { address: messages.checkedAddress, street: messages.checkedStreet, area: messages.checkedArea };

  return (
    <>
      <div className="ea-pair">
        <TypedCard flow={flow} />
        <div className="ea-card ea-official">
          <span className="ea-caption">
            {precision === 'address' ? messages.officialRecord : messages.partlyOnRecord}{' '}
          </span>
          <AddressLines lines={addressLines(address, messages, stressed)} stressed={stressed} />
        </div>
      </div>
      {sentences.length ? (
        <div>
          <span className="ea-caption">{messages.differences(sentences.length)}</span>
          <ul className="ea-changes">
            {sentences.map(({ element, kind, text }) => (
              <li className="ea-change" key={element}>
                <Icon name={kind} />
                {text}
              </li>
            ))}
          </ul>
        </div>
      ) : (
        precision === 'address' && !unchecked && <div className="ea-hint">{messages.noDifferences}</div>
      )}
      {city && municipality && city.toLowerCase() !== municipality.toLowerCase() && (
        <Note tone="info">{messages.otherMunicipality(city, municipality)}</Note>
      )}
      <Note tone={precision === 'address' ? 'good' : 'warning'}>
        {checked[precision]} {precision === 'street' && advice}
      </Note>
      {unchecked && <Note tone="info">{messages.keptUnchecked(unchecked)}</Note>}
      {(mapping?.displayName || mapping?.serviceNumber) && (
        <dl className="ea-facts">
          {[
            [messages.dispatchCentre, mapping.displayName],
            [messages.emergencyNumber, mapping.serviceNumber],
          ].map(
            ([term, value]) =>
              value && (
                <div key={term}>
                  <dt className="ea-caption">{term}</dt>
                  <dd className="ea-fact">{value}</dd>
                </div>
              ),
          )}
        </dl>
      )}
    </>
  );
}
