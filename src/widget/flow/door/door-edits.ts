// What each way of changing the door on Confirm makes of the form.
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

/** An address that is kept unverified has no door of its own until that is changed. */
export const doorOn = ({ form, step }: OnConfirm): Door => form.door ?? givenDoor(step.address);

/** The door was changed, and the check of it was cancelled or is still under way. */
export const isDoorUnseen = (state: OnConfirm): boolean =>
  keyOfElements(doorOn(state).address, INDOOR_ELEMENTS) !== keyOfElements(state.step.address, INDOOR_ELEMENTS);

/** The building, as it stands once its unit has changed. */
function forOtherUnit(building: SettledBuilding, door: Door): SettledBuilding {
  return {
    ...building,
    // The last four digits of a saved place's ZIP may be those of its unit.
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

/** A portal's own screens choose a listed door by its label, and the reader would take "Pad 17" for a note. */
function listedAs(text: string, units: CivicAddress[], words: IndoorWords): CivicAddress | undefined {
  const labelsOf = (unit: CivicAddress) => [doorText(unit, words), doorText(labelOfListed(unit, units), words)];
  return units.find((unit) => labelsOf(unit).some((label) => squash(label) === squash(text)));
}

/** Text from a portal's own box for the whole door. */
export function withText(state: OnConfirm, text: string, words: IndoorWords): Form {
  const { step, form, confirming } = state;
  const { typed, building } = form;
  const units = step.outcome?.units ?? [];
  // A saved place's box shows its whole door, so what the person has deleted there is gone.
  const door = building?.isPlace && text === confirming.draft?.text ? givenDoor({}) : doorOn(state);
  const listed = listedAs(text, units, words);
  // Only a unit may take a unit's place here.
  if (listed && (unitValueOf(listed) || !unitValueOf(door.address)))
    return withDoor(state, withListed(door, listed, units), words);
  if (saysNoUnit(text)) return withDoor(state, withElements(door, UNIT_ELEMENTS), words);
  const read = readDoorText(text, typed, step.address);
  if (typeof read !== 'string') return withDoor(state, withWords(door, read, countryOf(typed.country)), words);
  // Text that is refused goes into the form with the rest, so that the person can mend it there.
  const refused = withDoor(state, { ...door, problem: read }, words);
  return { ...refused, typed: { ...refused.typed, unit: joinPhrases(refused.typed.unit, text) } };
}
