// Puts a known building and door into the form, after a check, a pick, a chosen suggestion or a stored record. This is
// called settling: later checks send those values, and do not parse the street field again.
import { lastCheck } from '../../../check/last-check/last-check.js';
import type { Candidate } from '../../../check/outcome.js';
import { pickedChanges } from '../../../check/settled/picked-changes.js';
import type { AddressRecord } from '../../../check/record/record.js';
import type { Settled } from '../../../check/settled/settled.js';
import { INDOOR_ELEMENTS, cityOf, unitValueOf, type Change, type CivicAddress } from '../../../civic/address.js';
import { sameValue } from '../../../civic/compare.js';
import { undoChanges } from '../../../civic/diff.js';
import { isEmpty, joinPhrases, namingElements } from '../../../civic/door.js';
import { joinParts, streetParts, type IndoorWords } from '../../../civic/format.js';
import { omit, pick } from '../../../civic/subsets.js';
import { tidyCase } from '../../../civic/tidy-case.js';
import { countryOf } from '../../../entry/country.js';
import { doorInStreet } from '../../../entry/door-in-street.js';
import { fittingReading } from '../../../entry/fitting.js';
import { readPlaceFields } from '../../../entry/place-fields.js';
import type { Field, TypedAddress } from '../../../entry/typed.js';
import { readStreetField } from '../../../entry/whole-address.js';
import { doorText, foundDoor, givenPartOf, storedDoor } from '../door/door.js';
import { readDoor } from '../door/read-door.js';
import type { Door, Form, SettledBuilding } from '../state/form.js';
import type { Suggestion } from '../suggesting/suggestion.js';

const PLACE_FIELDS: Field[] = ['city', 'region', 'postalCode', 'county'];

export const streetLineOf = (address: CivicAddress): string => joinParts(streetParts(tidyCase(address)));

/** The form's text without any city, state, ZIP or county that was filled in for an earlier address. */
export const ownText = ({ typed, inherited }: Pick<Form, 'typed' | 'inherited'>): Required<TypedAddress> => ({
  ...typed,
  ...Object.fromEntries(PLACE_FIELDS.filter((field) => inherited.includes(field)).map((field) => [field, ''])),
});

/** Whether the street field says more than this address's number and street, as "12 Elm St Apt 4" does. */
export function streetSaysMore({ street, country }: TypedAddress, address: CivicAddress): boolean {
  return lastCheck({ street, city: '', region: '', country }, omit(address, INDOOR_ELEMENTS)).length > 0;
}

function buildingOf({ address, changes, units, point }: Candidate): SettledBuilding {
  // A ZIP+4 that the server added may belong to one apartment, so it is not kept as part of the building.
  const isDoorsZip = (change: Change) => change.element === 'PCE' && change.kind === 'added' && unitValueOf(address);
  return {
    address: omit(undoChanges(address, changes.filter(isDoorsZip)), INDOOR_ELEMENTS),
    changes: changes.filter((change) => !INDOOR_ELEMENTS.includes(change.element) && !isDoorsZip(change)),
    units,
    point,
  };
}

/**
 * Writes the door into the unit field, and removes it from the street field. What the server added is left out: if its
 * "Floor 2" were written beside Apartment 201, that floor would stay when the person changed 201 to 101.
 */
export function withDoorShown(form: Form, door: Door, address: CivicAddress, words: IndoorWords): Form {
  const { typed, building } = form;
  const street = !building && streetSaysMore(typed, address) ? streetLineOf(address) : typed.street;
  const shown = {
    ...givenPartOf(door),
    ...(!door.supplied.includes('UNIT_VALUE') && pick(door.address, ['UNIT_PRETYPE'])),
  };
  return { ...form, typed: { ...typed, street, unit: doorText(shown, words) }, door };
}

/**
 * Keeps the building and door that a check has found in the form. The text stays as typed, except that a unit in the
 * street field moves to the unit field.
 */
export function withFound(form: Form, found: Candidate, words: IndoorWords): Form {
  const { entered, enteredAs, isPlace, refusesAdditions } = form.building ?? {};
  const building = { ...buildingOf(found), entered, enteredAs, isPlace, refusesAdditions };
  const door = foundDoor(found, form.door);
  const asTyped = undoChanges(building.address, building.changes);
  const isInStreet = !form.building && !isEmpty(givenPartOf(door)) && streetSaysMore(form.typed, asTyped);
  const typed = isInStreet ? { ...form.typed, street: streetLineOf(asTyped) } : form.typed;
  const settled = { ...form, typed, building, door };
  const isShownAnew = isInStreet || (isPlace && form.door?.isStored);
  return isShownAnew ? withDoorShown(settled, door, found.address, words) : settled;
}

/** Fills the street and place fields from the building. A field for which the building has no value keeps its text. */
function filledWith(form: Form, building: SettledBuilding): Form {
  const { typed } = form;
  const own = ownText(form);
  const address = tidyCase(building.address);
  const { PC = '' } = address;
  const filled = {
    ...typed,
    street: streetLineOf(address),
    city: cityOf(address) ?? typed.city,
    region: address.A1 ?? typed.region,
    postalCode: own.postalCode.startsWith(PC) ? own.postalCode : PC,
    county: sameValue('A2', own.county, address.A2) ? own.county : '',
  };
  const inherited = [
    ...PLACE_FIELDS.filter((field) => filled[field] !== own[field]),
    ...form.inherited.filter((field) => field === 'unit'),
  ];
  return { ...form, typed: filled, building, inherited };
}

/**
 * Fills the form from a building that was picked from the list, and keeps any unit typed in the street field. `isTyped`
 * is false for a pick from "Use my location", whose differences from the typed street are not marked.
 */
export function withPicked(form: Form, suggestion: Suggestion, words: IndoorWords, isTyped = true): Form {
  const { address: listed, units, point } = suggestion;
  const country = countryOf(form.typed.country);
  const own = ownText(form);
  const entered = isTyped ? own : { ...own, street: streetLineOf(listed) };
  const readingOf = (text: TypedAddress) => fittingReading(readStreetField(text), listed);
  const reading = readingOf(own);
  const asEntered = isTyped ? reading : readingOf(entered);
  const changes = pickedChanges(entered, asEntered, listed).filter(
    ({ element, to }) => to || !/^(A\d|PC|PCN)$/.test(element),
  );
  const enteredAs = omit({ ...asEntered.address, ...readPlaceFields({ ...entered, ...asEntered.place }, country) });
  const building = { address: listed, changes, units, point, entered, enteredAs, mayBeFiledOtherwise: true };
  const filled = filledWith(form, building);

  // A listed building may lack its city, state or ZIP. Those are then taken from the form's fields.
  const lacking = cityOf(listed) ? [] : country.cityElements;
  const typedPlace = pick(readPlaceFields(filled.typed, country), ['A1', 'PC', 'PCE', ...lacking]);
  const address = omit({ country: country.code, ...typedPlace, ...listed });

  const inStreet = form.building ? undefined : doorInStreet(reading, listed, country);
  const door = readDoor(form, listed, inStreet);
  const picked = { ...filled, building: { ...building, address }, door };
  if (!inStreet?.words) return picked;
  // If the two fields give no usable door, as with Apt 4 and Apt 5, the words of both go into the unit field for the
  // person to correct.
  if (door.problem) return { ...picked, typed: { ...filled.typed, unit: joinPhrases(inStreet.words, own.unit) } };
  return withDoorShown(picked, door, listed, words);
}

/**
 * Fills the form from a suggestion that the person has chosen. Its unit counts as given by the person, even if they
 * never typed it.
 */
export function withChosen(form: Form, chosen: Settled, words: IndoorWords): Form {
  const { entered = form.typed, enteredAs, isPlace } = form.building ?? {};
  const { mayBeFiledOtherwise } = chosen;
  const filled = filledWith(form, { ...buildingOf(chosen), entered, enteredAs, isPlace, mayBeFiledOtherwise });
  const found = foundDoor(chosen, form.door && { ...form.door, isStored: false });
  const isOwn = (element: Change['element']) =>
    element !== 'UNIT_PRETYPE' && namingElements(found.address).includes(element);
  const door = {
    ...found,
    supplied: found.supplied.filter((element) => !isOwn(element)),
    isStored: form.door?.isStored,
  };
  // With no door to show, the unit field is left alone. It may say "none", which spares the person the question about a
  // unit.
  return isEmpty(door.address) ? { ...filled, door } : withDoorShown(filled, door, chosen.address, words);
}

/**
 * The door of a stored record. `differences` are those between the record's typed text and its address. If the address
 * has a unit, and a floor that was never typed, the floor is taken to have been added by the server.
 */
export function doorOfRecord(address: CivicAddress, differences: Change[]): Door {
  const isFloorUnsaid = differences.some(({ element, kind }) => element === 'FLR' && kind === 'added');
  return { ...storedDoor(address), supplied: isFloorUnsaid && unitValueOf(address) ? ['FLR'] : [] };
}

/**
 * Gives the form a stored record's building and door, so that its text need not be parsed. The form must already hold
 * that text. If the text differs from the address, as after a corrected misspelling, the fields are rewritten.
 */
export function withRecord(form: Form, { address: stored, point }: AddressRecord, words: IndoorWords): Form {
  // Some databases write null for an absent member.
  const address = omit(stored);
  const differences = lastCheck(form.typed, address);
  const door = doorOfRecord(address, differences);
  const building = { ...buildingOf({ address, point: point ?? undefined, changes: [] }), mayBeFiledOtherwise: true };
  const unsaid = differences.map(({ element }) => element).filter((element) => !door.supplied.includes(element));
  const wasCorrected = unsaid.some((element) => !INDOOR_ELEMENTS.includes(element));
  const filled = { ...(wasCorrected ? filledWith(form, building) : form), inherited: form.inherited, door };
  const isDoorElsewhere = !isEmpty(door.address) && streetSaysMore(form.typed, address);
  const isDoorUnsaid = isDoorElsewhere || unsaid.some((element) => INDOOR_ELEMENTS.includes(element));
  const shown = isDoorUnsaid ? withDoorShown({ ...filled, building: undefined }, door, address, words) : filled;
  return { ...shown, building };
}
