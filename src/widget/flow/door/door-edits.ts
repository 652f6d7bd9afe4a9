// Works out the new form when the door is changed on Confirm, whether by fields or by one box of text.
import { INDOOR_ELEMENTS, UNIT_ELEMENTS, unitValueOf, type CivicAddress } from '../../../civic/address.js';
import { joinPhrases, labelOfListed } from '../../../civic/door.js';
import { squash } from '../../../civic/fold.js';
import type { IndoorWords } from '../../../civic/format.js';
import { keyOfElements } from '../../../civic/same-building.js';
import { omit } from '../../../civic/subsets.js';
import { countryOf } from '../../../entry/country.js';
import type { DoorFields } from '../../../entry/typed.js';
import { saysNoUnit } from '../../../entry/unit-field.js';
import { tooLongAmong } from './door-fields.js';
import { doorText, givenDoor, withElements, withFields, withListed, withWords } from './door.js';
import { readDoorText } from './read-door.js';
import { withDoorShown } from '../form/settling.js';
import type { Door, Form, SettledBuilding } from '../state/form.js';
import type { State } from '../state/state.js';
import type { ConfirmStep } from '../state/step.js';

export type OnConfirm = State & { step: ConfirmStep };

/** The door on Confirm. For an address that is kept unverified the form may have none, so it comes from the address. */
export const doorOn = ({ form, step }: OnConfirm): Door => form.door ?? givenDoor(step.address);

/** Whether the form's door differs from the one on screen, because its check was cancelled or is still under way. */
export const isDoorUnseen = (state: OnConfirm): boolean =>
  keyOfElements(doorOn(state).address, INDOOR_ELEMENTS) !== keyOfElements(state.step.address, INDOOR_ELEMENTS);

/** Adjusts the building after its unit has been changed or removed. */
function forOtherUnit(building: SettledBuilding, door: Door): SettledBuilding {
  return {
    ...building,
    // A saved place's ZIP+4 may belong to the old unit, so the four extra digits (PCE) are dropped.
    address: building.isPlace ? omit(building.address, ['PCE']) : building.address,
    // Once the person has taken their unit off, no server may put one back.
    refusesAdditions: building.refusesAdditions || !unitValueOf(door.address),
  };
}

export function withDoor(state: OnConfirm, door: Door, words: IndoorWords): Form {
  const inherited = state.form.inherited.filter((field) => field !== 'unit');
  const form = { ...withDoorShown(state.form, door, state.step.address, words), inherited };
  const { typed, building } = form;
  const before = unitValueOf(doorOn(state).address);
  if (!building || !before || before === unitValueOf(door.address)) return form;
  const postalCode = building.isPlace ? (building.address.PC ?? '') : typed.postalCode;
  return { ...form, typed: { ...typed, postalCode }, building: forOtherUnit(building, door) };
}

export function doorWithFields(state: OnConfirm, fields: Partial<DoorFields>): Door {
  const door = withFields(doorOn(state), fields, countryOf(state.form.typed.country));
  return tooLongAmong(fields).length ? { ...door, problem: 'too-long' } : door;
}

/**
 * The listed door that has this label. A portal's own screens may pass "Pad 17" as text, which would otherwise be
 * parsed as a note.
 */
function listedAs(text: string, units: CivicAddress[], words: IndoorWords): CivicAddress | undefined {
  const labelsOf = (unit: CivicAddress) => [doorText(unit, words), doorText(labelOfListed(unit, units), words)];
  return units.find((unit) => labelsOf(unit).some((label) => squash(label) === squash(text)));
}

/** Applies the text of a portal's own box, which holds the unit, floor, room and note together. */
export function withText(state: OnConfirm, text: string, words: IndoorWords): Form {
  const { step, form, confirming } = state;
  const { typed, building } = form;
  const units = step.outcome?.units ?? [];
  // A saved place's box shows its whole door, so what the person has deleted there is gone.
  const door = building?.isPlace && text === confirming.draft?.text ? givenDoor({}) : doorOn(state);
  const listed = listedAs(text, units, words);
  // A listed floor or room must not erase the person's unit, so it is chosen this way only if there is none.
  if (listed && (unitValueOf(listed) || !unitValueOf(door.address)))
    return withDoor(state, withListed(door, listed, units), words);
  if (saysNoUnit(text)) return withDoor(state, withElements(door, UNIT_ELEMENTS), words);
  const read = readDoorText(text, typed, step.address);
  if (typeof read !== 'string') return withDoor(state, withWords(door, read, countryOf(typed.country)), words);
  // Text that is refused goes into the form with the rest, so that the person can mend it there.
  const refused = withDoor(state, { ...door, problem: read }, words);
  return { ...refused, typed: { ...refused.typed, unit: joinPhrases(refused.typed.unit, text) } };
}
