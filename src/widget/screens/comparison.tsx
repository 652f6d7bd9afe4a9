import type { Valid } from '../../check/outcome.js';
import { cityOf, hasFloorOrRoom } from '../../civic/address.js';
import { tidyCase } from '../../civic/tidy-case.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { ChangeList, CompletedLine } from '../parts/change-list.js';
import {
  changeSentences,
  completedElements,
  floorWarning,
  isNews,
  otherMunicipalityOf,
  uncheckedDetails,
} from '../parts/changes.js';
import { Note } from '../parts/note.js';
import { OwnNote, withoutOwnNote } from '../parts/own-note.js';
import { TypedCard } from '../parts/typed-card.js';
import { DOUBTED, doubtOf, isSerious } from '../../check/doubt.js';

interface Props {
  flow: EmergencyAddressFlow;
  outcome: Valid;
}

function Facts({ flow: { messages }, outcome: { mapping } }: Props) {
  const facts = [
    [messages.dispatchCentre, mapping?.displayName],
    [messages.emergencyNumber, mapping?.serviceNumber],
  ].filter(([, value]) => value);
  if (!facts.length) return null;
  return (
    <dl className="ea-facts">
      {facts.map(([term, value]) => (
        <div key={term}>
          <dt className="ea-caption">{term}</dt>
          <dd className="ea-fact">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The official record, with a mark on whatever needs a look. What was typed stands beside it only if it differs. */
export function Comparison({ flow, outcome, addressId }: Props & { addressId: string }) {
  const { messages, fields } = flow;
  const { address, changes } = outcome;
  const shownCounty = fields.find(({ name, isTuckedAway }) => name === 'county' && !isTuckedAway)?.value;
  const sentences = changeSentences(
    changes.filter((change) => isNews(change, shownCounty)),
    address,
    messages,
  );
  const found = doubtOf(outcome);
  const doubt = found === 'no-unit' && hasFloorOrRoom(address) ? 'none' : found;
  const tidy = tidyCase(address);
  const municipality = otherMunicipalityOf(tidy);
  const otherFloor = floorWarning(outcome, messages);
  const stressed = [
    ...sentences.map(({ element }) => element),
    ...DOUBTED[doubt],
    ...(municipality ? ['A3' as const] : []),
    ...(otherFloor ? ['FLR' as const] : []),
  ];
  const marked = {
    lines: addressLines(withoutOwnNote(outcome), messages, stressed),
    stressed,
    completed: completedElements(outcome, flow),
  };
  const unchecked = uncheckedDetails(
    address,
    outcome.unchecked.filter((element) => !otherFloor || element !== 'FLR'),
    messages,
  );
  const isOnRecord = !isSerious(doubt);
  const isBorneOut = isOnRecord && !otherFloor;
  const doubtedCaption = doubt === 'number' ? messages.partlyOnRecord : messages.notFullyConfirmed;
  const direction = tidy.PRD ?? tidy.POD;
  const verdicts = {
    none: messages.checkedAddress,
    'no-unit': messages.keptWithoutUnit,
    unit: messages.unitNotOnRecord(unchecked),
    'number-and-no-unit': messages.numberNeedsUnit,
    'number-and-unit': messages.numberAndUnitUnconfirmed(unchecked),
    number: `${messages.checkedStreet} ${direction ? messages.checkDirection(direction) : ''}`,
    street: messages.checkedArea,
  };

  return (
    <>
      <div className="ea-pair">
        {sentences.length > 0 && <TypedCard flow={flow} />}
        <div className={`ea-card ea-official${isBorneOut ? '' : ' ea-doubted'}`}>
          <span className="ea-caption">{isBorneOut ? messages.officialRecord : doubtedCaption} </span>
          <AddressLines id={addressId} {...marked} />
        </div>
      </div>
      <ChangeList sentences={sentences} messages={messages} />
      <CompletedLine flow={flow} address={address} {...marked} />
      {doubt !== 'none' && <Note tone="warning">{verdicts[doubt]}</Note>}
      {otherFloor && <Note tone="warning">{otherFloor}</Note>}
      {doubt === 'none' && !otherFloor && <Note tone="good">{verdicts.none}</Note>}
      {municipality && <Note tone="info">{messages.otherMunicipality(cityOf(tidy) ?? '', municipality)}</Note>}
      {unchecked && !DOUBTED[doubt].includes('UNIT') && <Note tone="info">{messages.keptUnchecked(unchecked)}</Note>}
      <OwnNote found={outcome} messages={messages} />
      {isOnRecord && <Facts flow={flow} outcome={outcome} />}
    </>
  );
}
