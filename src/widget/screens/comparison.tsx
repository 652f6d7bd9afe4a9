import { doubtOf, isSerious } from '../../check/verdict/doubt.js';
import type { Valid } from '../../check/outcome.js';
import { cityOf, type CivicAddress } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { tidyCase } from '../../civic/tidy-case.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { ChangeList, CompletedLine } from '../parts/change-list.js';
import { changeSentences, completedElements, otherMunicipalityOf, stressedChanges } from '../parts/changes.js';
import { doubtText } from '../parts/doubt-text.js';
import { Note } from '../parts/note.js';
import { OwnDetails, ownElementsOf } from '../parts/own-details.js';
import { TypedCard } from '../parts/typed-card.js';

interface Props {
  flow: EmergencyAddressFlow;
  outcome: Valid;
}

/** Who answers a call from this address. */
export function Facts({ flow: { messages }, outcome: { mapping } }: Props) {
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
export function Comparison({ flow, outcome, id, enteredAs }: Props & { id: string; enteredAs?: CivicAddress }) {
  const { messages, fields } = flow;
  const { address } = outcome;
  const shownCounty = fields.find(({ name, isTuckedAway }) => name === 'county' && !isTuckedAway)?.value;
  // The person has answered the question about left-over words, and their note is shown below.
  const changes = stressedChanges(outcome, shownCounty).filter(({ leftOver }) => !leftOver);
  const sentences = changeSentences(changes, address, messages);
  const doubt = doubtOf(outcome);
  const tidy = tidyCase(address);
  const municipality = otherMunicipalityOf(tidy);
  const isOfficial = !isSerious(outcome);
  // A card that does not claim to be official holds the whole door, so that a doubt can be marked where it stands.
  const own = ownElementsOf(outcome).filter((element) => isOfficial || element === 'LOC');
  const stressed = [
    ...sentences.map(({ element }) => element),
    ...(doubt?.elements ?? []),
    ...(municipality ? ['A3' as const] : []),
  ];
  const marked = {
    lines: addressLines(omit(address, own), messages, stressed),
    stressed,
    completed: completedElements(outcome, flow.entered, enteredAs),
  };
  const doubtedCaption = doubt?.kind === 'number' ? messages.partlyOnRecord : messages.notFullyConfirmed;

  return (
    <>
      <div className="ea-pair">
        {sentences.length > 0 && <TypedCard flow={flow} />}
        <div className={`ea-card ea-official${isOfficial ? '' : ' ea-doubted'}`}>
          <span className="ea-caption">{isOfficial ? messages.officialRecord : doubtedCaption} </span>
          <AddressLines id={`${id}-address`} {...marked} />
          <CompletedLine flow={flow} address={address} {...marked} />
        </div>
      </div>
      <OwnDetails id={`${id}-own`} found={outcome} elements={own} messages={messages} />
      <ChangeList sentences={sentences} messages={messages} />
      {doubt ? (
        <Note tone="warning">{doubtText(doubt, outcome, messages).warning}</Note>
      ) : (
        <Note tone="good">{messages.checkedAddress}</Note>
      )}
      {municipality && <Note tone="info">{messages.otherMunicipality(cityOf(tidy) ?? '', municipality)}</Note>}
    </>
  );
}
