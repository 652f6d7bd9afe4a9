// Finds where a building picked from the list contradicts what the person had typed before picking it.
import {
  CITY_ELEMENTS,
  ON_THE_STREET,
  STREET_ELEMENTS,
  type Change,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { diffAddresses } from '../../civic/diff.js';
import { fold, squash } from '../../civic/fold.js';
import { joinParts, spokenStreet, streetParts } from '../../civic/format.js';
import { omit, pick } from '../../civic/subsets.js';
import { clean } from '../../entry/clean.js';
import { countryOf } from '../../entry/country.js';
import { fittingReading } from '../../entry/fitting.js';
import { readPlaceFields } from '../../entry/place-fields.js';
import { withNumbers } from '../../civic/street/key.js';
import { cardinalForm, ordinalForms } from '../../civic/vocabulary/ordinals.js';
import type { Reading } from '../../entry/reader/read.js';
import type { TypedAddress } from '../../entry/typed.js';
import { readStreetField } from '../../entry/whole-address.js';
import { lastCheck, withChanges } from '../last-check/last-check.js';

const PLACE: CivicElement[] = [...CITY_ELEMENTS, 'A1', 'A2', 'PC'];
const NUMBER_FORMS = [String, cardinalForm, (number: number) => ordinalForms(number)[1]];

/**
 * Completes half-typed text with the rest of the picked street, so that "101 ma" does not contradict 101 Maple Avenue.
 * `isInName` says that the typing stopped inside a word of the street's name.
 */
function completedStreet(text: string, picked: CivicAddress): { street: string; isInName: boolean } {
  const [, start = '', last = ''] = /^(.*?)([\p{L}\d']*)$/u.exec(text) ?? [];
  const words = spokenStreet(picked).split(/[ -]/);
  const typedWords = fold(start).split(' ');
  const isBegun = (word: string) =>
    [word, ...NUMBER_FORMS.flatMap((write) => withNumbers([word], write))].some((each) =>
      fold(each).startsWith(fold(last)),
    );
  const at = words.findIndex((word) => isBegun(word) && !typedWords.includes(fold(word)));
  if (!last || at < 0) return { street: text, isInName: false };
  const isWhole = fold(words[at] ?? '') === fold(last);
  return {
    street: start + words.slice(at).join(' '),
    isInName: !isWhole && Boolean(picked.RD?.split(/[ -]/).includes(words[at] ?? '')),
  };
}

/** Lists the contradictions. `asTyped` is the way of parsing the typed street field that best fits `picked`. */
export function pickedChanges(before: TypedAddress, asTyped: Reading, picked: CivicAddress): Change[] {
  const { street, isInName } = completedStreet(clean(before.street), picked);
  // Usually the pick just completes the text, as "101 map" becomes 101 Maple Avenue. Then there is nothing to parse.
  const isOwnLine = street.toLowerCase() === joinParts(streetParts(picked)).toLowerCase();
  const read = () =>
    street === clean(before.street) ? asTyped : fittingReading(readStreetField({ ...before, street }), picked);
  const reading = isOwnLine ? { address: picked, place: {} } : read();
  const place = readPlaceFields({ ...before, ...reading.place }, countryOf(before.country));
  const typed = omit({ ...pick(reading.address, ON_THE_STREET), ...place });
  const isHalfTyped = ({ element, from, to = '' }: Change) =>
    PLACE.includes(element) && (!from || (squash(to).startsWith(squash(from)) && element !== 'A2'));
  // A part that the person had not typed yet is no contradiction. That covers a missing street type ("101 Maple"), and
  // any missing part of the street if the typing stopped in the middle of its name ("101 Map").
  const isYetToCome = ({ element, kind }: Change) =>
    kind === 'added' && STREET_ELEMENTS.includes(element) && (isInName || (element === 'STS' && !typed.STS));
  const all = diffAddresses(typed, pick(picked, [...ON_THE_STREET, ...PLACE]));
  // The text may have been parsed wrongly, so the house number is also compared with the raw text, by `lastCheck`.
  const mismatches = isOwnLine ? [] : lastCheck({ ...before, street, unit: '' }, picked);
  return withChanges(
    all.filter((change) => !isHalfTyped(change) && !isYetToCome(change) && change.element !== 'HNC'),
    mismatches.filter(({ element }) => element === 'HNO'),
  );
}
