// How an official record differs from what was typed, in the person's words.
import { weightOf } from '../../check/verdict/differences.js';
import type { Candidate } from '../../check/outcome.js';
import {
  CITY_ELEMENTS,
  STREET_ELEMENTS,
  cityOf,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { diffAddresses } from '../../civic/diff.js';
import { joinPhrases } from '../../civic/door.js';
import { houseNumber } from '../../civic/format.js';
import { pick } from '../../civic/subsets.js';
import { tidyValue } from '../../civic/tidy-case.js';
import { countryOf } from '../../entry/country.js';
import { fieldsOf } from '../../entry/fields-of.js';
import { readPlaceFields } from '../../entry/place-fields.js';
import { FIELDS, type TypedAddress } from '../../entry/typed.js';
import type { Step } from '../flow/state/step.js';
import type { AllMessages } from '../messages/en.js';
import { labelFor } from './address-text.js';

const PLACE: CivicElement[] = ['A1', 'A2', 'A5', ...CITY_ELEMENTS, 'PC', 'PCE'];

/** The changes that get a strong mark. A county that is not the one in the form's field comes as a surprise too. */
export const stressedChanges = ({ address, changes }: Candidate, shownCounty = ''): Change[] =>
  changes.filter(
    (change) =>
      weightOf(change, address).isStressed ||
      (change.element === 'A2' && shownCounty !== '' && !sameValue('A2', change.to, shownCounty)),
  );

/** The words that these candidates keep as a note, and that the person is asked about. */
export const leftOverWords = (candidates: Candidate[]): string =>
  joinPhrases(...new Set(candidates.flatMap(({ changes }) => changes.map(({ leftOver, to }) => leftOver && to))));

/**
 * What the record supplied. `changes` lack what a pick or a suggestion put into the form, so the address is also
 * compared with what the person `entered`. For a pick, that text was read as `enteredAs`.
 */
export function completedElements(
  { address, changes }: Candidate,
  entered: TypedAddress,
  enteredAs?: CivicAddress,
): CivicElement[] {
  const given = enteredAs ?? readPlaceFields(entered, countryOf(entered.country));
  const compared = enteredAs ? [...PLACE, ...STREET_ELEMENTS] : PLACE;
  const filledIn = diffAddresses(pick(given, compared), pick(address, compared));
  // A unit's kind shares its part with the number, which the person did give.
  return [...filledIn, ...changes.filter(({ kind }) => kind === 'added')]
    .filter(({ element, to }) => to && element !== 'UNIT_PRETYPE')
    .map(({ element }) => element);
}

/** The municipality, where it is not the city that mail goes to. */
export const otherMunicipalityOf = (address: CivicAddress): string | undefined =>
  sameValue('A3', address.A3, cityOf(address)) ? undefined : address.A3;

/** One sentence for each change: "Direction added: North". */
export function changeSentences(changes: Change[], address: CivicAddress, messages: AllMessages) {
  const touchesFront = changes.some(({ element }) => element === 'PRD');
  const place = ({ element }: Change) => FIELDS.indexOf(fieldsOf([element])[0] ?? 'county');
  return [...changes]
    .sort((a, b) => place(a) - place(b))
    .map(({ element, kind, from = '', to = '', leftOver }) => {
      if (leftOver) return { element, kind, text: messages.leftOver(to) };
      const label = element === 'POD' && touchesFront ? messages.directionAfter : labelFor(element, address, messages);
      const [before, after] = [tidyValue(element, from), tidyValue(element, to)];
      // "½" means little without its number.
      if (element === 'HNS' && kind === 'added' && !changes.some((other) => other.element === 'HNO')) {
        const [bare, whole] = [houseNumber(pick(address, ['HNP', 'HNO'])), houseNumber(address)];
        return { element, kind, text: messages.changed(label, bare, whole) };
      }
      const sentences = {
        changed: () => messages.changed(label, before, after),
        added: () => messages.added(label, after),
        removed: () => messages.removed(label, before),
      };
      return { element, kind, text: sentences[kind]() };
    });
}

/** The sentence for one of the changes that this step shows. */
export function describeChange(change: Change, step: Step, messages: AllMessages): string {
  const valid = step.screen === 'confirm' && step.outcome ? [step.outcome] : [];
  const shown: Candidate[] = step.screen === 'similar' ? step.outcome.candidates : valid;
  const { address = {}, changes = [] } = shown.find((each) => each.changes.includes(change)) ?? shown[0] ?? {};
  const sentences = changeSentences(
    [change, ...changes.filter(({ element }) => element !== change.element)],
    address,
    messages,
  );
  return sentences.find(({ element }) => element === change.element)?.text ?? '';
}
