// What the person gave and no record vouches for. It stands apart, so that it is never taken for official.
import type { Candidate, Valid } from '../../check/outcome.js';
import { INDOOR_ELEMENTS, UNIT_ELEMENTS, type CivicElement } from '../../civic/address.js';
import { pick } from '../../civic/subsets.js';
import { doorText } from '../flow/door/door.js';
import type { AllMessages } from '../messages/en.js';

/** A unit's type goes wherever its number does. */
export function ownElementsOf({ unchecked }: Valid): CivicElement[] {
  const own = unchecked.filter((element) => INDOOR_ELEMENTS.includes(element) && element !== 'UNIT_PRETYPE');
  return own.some((element) => UNIT_ELEMENTS.includes(element)) ? [...own, 'UNIT_PRETYPE'] : own;
}

/** A sentence with the person's own words in bold. */
function Quoting({ words, say }: { words?: string; say: (words: string) => string }) {
  if (!words) return null;
  const sentence = say(words);
  const at = sentence.lastIndexOf(words);
  if (at < 0) return <div className="ea-line">{sentence} </div>;
  return (
    <div className="ea-line">
      {sentence.slice(0, at)}
      <b translate="no">{words}</b>
      {sentence.slice(at + words.length)}{' '}
    </div>
  );
}

interface Props {
  found: Candidate;
  elements: CivicElement[];
  messages: AllMessages;
  id?: string;
}

export function OwnDetails({ found, elements, messages, id }: Props) {
  const { LOC, ...door } = pick(found.address, elements);
  const details = doorText(door, messages);
  if (!details && !LOC) return null;
  return (
    <div className="ea-own" id={id}>
      <Quoting words={details} say={messages.keptUnchecked} />
      <Quoting words={LOC} say={messages.noteUnchecked} />
    </div>
  );
}
