// How an entry comes to stand for one building. Its street is read here for the last time.
import type { Settled } from '../../check/check-settled.js';
import { lastCheck } from '../../check/last-check/last-check.js';
import type { Candidate } from '../../check/outcome.js';
import { pickedChanges } from '../../check/picked-changes.js';
import type { AddressRecord } from '../../check/record.js';
import { INDOOR_ELEMENTS, cityOf, unitValueOf, type Change, type CivicAddress } from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { undoChanges } from '../../civic/diff.js';
import { indoorParts, joinParts, streetParts, type IndoorWords } from '../../civic/format.js';
import { omit, pick } from '../../civic/subsets.js';
import { tidyCase } from '../../civic/tidy-case.js';
import { countryOf } from '../../entry/country.js';
import { indoorWordsInStreet, joinPhrases, readIndoors, withNewerWords } from '../../entry/indoors.js';
import { readPlaceFields } from '../../entry/place-fields.js';
import type { Field, TypedAddress } from '../../entry/typed.js';
import { entryOf, type Entry, type SettledBuilding, type SettledIndoors } from './state.js';
import type { Suggestion } from './suggestion.js';

const PLACE_FIELDS: Field[] = ['city', 'region', 'postalCode', 'county'];

/** Words that were accepted as left over stay with the building, so that a new unit does not bring their question back. */
const isIndoors = ({ element, leftOver }: Change) => INDOOR_ELEMENTS.includes(element) && !leftOver;

export const streetLineOf = (address: CivicAddress): string => joinParts(streetParts(tidyCase(address)));

/** The form without the place that came with another address, which says nothing about the one being typed. */
export const ownText = ({ typed, inherited }: Pick<Entry, 'typed' | 'inherited'>): Required<TypedAddress> => ({
  ...typed,
  ...Object.fromEntries(PLACE_FIELDS.filter((field) => inherited.includes(field)).map((field) => [field, ''])),
});

/** The person's own unit, floor or note in the street field, if the rest of it stands for `address`. */
export const wordsInStreetOf = ({ typed, building }: Entry, address: CivicAddress): string =>
  building?.wordsInStreet ?? indoorWordsInStreet(typed, address);

function buildingOf({ address, changes, units, point }: Candidate): Omit<SettledBuilding, 'wordsInStreet'> {
  // The last four digits of a ZIP may be those of one door.
  const isOfTheDoor = (change: Change) => change.element === 'PCE' && change.kind === 'added' && unitValueOf(address);
  return {
    address: omit(undoChanges(address, changes.filter(isOfTheDoor)), INDOOR_ELEMENTS),
    changes: changes.filter((change) => !isIndoors(change) && !isOfTheDoor(change)),
    units,
    point,
  };
}

const indoorsOf = ({ address, changes }: Candidate): SettledIndoors => ({
  address: pick(address, INDOOR_ELEMENTS),
  changes: changes.filter(isIndoors),
});

/** A check has found the address. The form stays as it is. */
export function withFound(entry: Entry, found: Candidate): Entry {
  const { entered, isPlace } = entry.building ?? {};
  const hasIndoors = INDOOR_ELEMENTS.some((element) => found.address[element]);
  const wordsInStreet = hasIndoors ? wordsInStreetOf(entry, found.address) : '';
  return { ...entryOf(entry), building: { ...buildingOf(found), wordsInStreet, entered, isPlace } };
}

/** Fills the form with the building. What the building does not say stays, and so do the person's own words. */
function filledWith(entry: Entry, building: Omit<SettledBuilding, 'wordsInStreet'>, ownWords: string): Entry {
  const { typed } = entry;
  const own = ownText(entry);
  const address = tidyCase(building.address);
  const { PC = '' } = address;
  const place = {
    city: cityOf(address) ?? typed.city,
    region: address.A1 ?? typed.region,
    postalCode: own.postalCode.startsWith(PC) ? own.postalCode : PC,
    county: sameValue('A2', own.county, address.A2) ? own.county : '',
  };
  // Two units that disagree stay in their two fields, for the check to refuse.
  const wordsInStreet = readIndoors(typed, ownWords, address).problems.length && typed.unit ? ownWords : '';
  const unit = wordsInStreet ? typed.unit : withNewerWords(typed.unit, ownWords, typed.country);
  const filled = { ...typed, ...place, street: joinPhrases(streetLineOf(address), wordsInStreet), unit };
  const isInherited = (field: Field) =>
    PLACE_FIELDS.includes(field) ? filled[field] !== own[field] : unit === typed.unit;
  return {
    typed: filled,
    building: { ...building, wordsInStreet },
    indoors: undefined,
    inherited: [...PLACE_FIELDS, ...entry.inherited.filter((field) => field === 'unit')].filter(isInherited),
  };
}

/** A building from the list. `entered` is the text that it is held to: whatever it contradicts is marked. */
export function withPicked(entry: Entry, { address: listed, units, point }: Suggestion, entered: TypedAddress): Entry {
  const country = countryOf(entry.typed.country);
  const changes = pickedChanges(entered, listed).filter(({ element, to }) => to || !/^(A\d|PC|PCN)$/.test(element));
  const building = { address: listed, changes, units, point, entered, mayBeFiledOtherwise: true };
  const filled = filledWith(entry, building, wordsInStreetOf(entry, listed));
  // A list may lack part of the place, which the form then supplies.
  const lacking = cityOf(listed) ? [] : country.cityElements;
  const typedPlace = pick(readPlaceFields(filled.typed, country), ['A1', 'PC', 'PCE', ...lacking]);
  const address = omit({ country: country.code, ...typedPlace, ...listed });
  return { ...filled, building: filled.building && { ...filled.building, address } };
}

/** Whether the words say these indoor elements. A unit's type, and a floor that was not given, are the server's to add. */
function sayIndoors(words: string, typed: TypedAddress, address: CivicAddress): boolean {
  const { elements } = readIndoors({ ...typed, unit: words }, '', address);
  const isServers = (element: string) => element === 'UNIT_PRETYPE' || (element === 'FLR' && !elements.FLR);
  return INDOOR_ELEMENTS.every((each) => isServers(each) || sameValue(each, elements[each], address[each]));
}

/** A suggestion that the person has accepted as a whole, with its unit and note. */
export function withChosen(entry: Entry, chosen: Settled, words: IndoorWords): Entry {
  const entered = entry.building?.entered ?? entry.typed;
  const filled = filledWith(
    entry,
    {
      ...buildingOf(chosen),
      entered,
      isPlace: entry.building?.isPlace,
      mayBeFiledOtherwise: chosen.mayBeFiledOtherwise,
    },
    wordsInStreetOf(entry, chosen.address),
  );
  const { typed, building } = filled;
  const isSaid = !building?.wordsInStreet && sayIndoors(typed.unit, typed, chosen.address);
  const unit = isSaid ? typed.unit : joinParts(indoorParts(tidyCase(chosen.address), words));
  return {
    typed: { ...typed, street: streetLineOf(chosen.address), unit },
    building: building && { ...building, wordsInStreet: '' },
    indoors: indoorsOf(chosen),
    inherited: filled.inherited,
  };
}

/** The form holds this record's text. Text that was corrected on the way to the record gives way to its address. */
export function withRecord(entry: Entry, { address: stored, point }: AddressRecord, words: IndoorWords): Entry {
  // Some databases write null for an absent member.
  const found = { address: omit(stored), point: point ?? undefined, changes: [] };
  const wasCorrected = lastCheck(entry.typed, found.address).some(({ element }) => !INDOOR_ELEMENTS.includes(element));
  const { typed, building } = wasCorrected ? withChosen(entry, found, words) : withFound(entry, found);
  return {
    typed,
    building: building && { ...building, entered: undefined, mayBeFiledOtherwise: true },
    indoors: indoorsOf(found),
    inherited: entry.inherited,
  };
}

/** The same building with other words for the indoors, all in the unit field. */
export function withIndoorWords(entry: Entry, address: CivicAddress, rewrite: (inStreet: string) => string): Entry {
  const { typed, building, inherited } = entry;
  const inStreet = wordsInStreetOf(entry, address);
  return {
    typed: { ...typed, street: inStreet ? streetLineOf(address) : typed.street, unit: rewrite(inStreet) },
    building: building && { ...building, wordsInStreet: '' },
    indoors: undefined,
    inherited: inherited.filter((field) => field !== 'unit'),
  };
}
