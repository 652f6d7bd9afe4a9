// Works out the new form when the person changes the door from the Confirm screen. The change comes either from
// separate fields, or from a portal's single text box.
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

/**
 * The current door while the Confirm screen is shown. If the form has no door, as can happen with an unverified
 * address, the door is taken from the address on screen.
 */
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
    // If the person has removed their unit, the next check must not accept one that the server adds.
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
 * Finds the building's listed door whose label is `text`. A portal's own screen may pass a label such as "Pad 17" to
 * `addUnit`, and parsing that text would turn it into a note.
 */
function listedAs(text: string, units: CivicAddress[], words: IndoorWords): CivicAddress | undefined {
  const labelsOf = (unit: CivicAddress) => [doorText(unit, words), doorText(labelOfListed(unit, units), words)];
  return units.find((unit) => labelsOf(unit).some((label) => squash(label) === squash(text)));
}

/** Applies the text that a portal's own screen has collected in one box, such as "Apt 4, ring twice", to the door. */
export function withText(state: OnConfirm, text: string, words: IndoorWords): Form {
  const { step, form, confirming } = state;
  const { typed, building } = form;
  const units = step.outcome?.units ?? [];
  // For a saved place, the box starts with the whole door in it. Its text therefore replaces the door instead of adding
  // to it, so that words which the person deleted stay deleted.
  const door = building?.isPlace && text === confirming.draft?.text ? givenDoor({}) : doorOn(state);
  const listed = listedAs(text, units, words);
  // Choosing a listed door replaces the unit. So if the text names only a listed floor or room, and the person already
  // has a unit, the text is parsed and added instead.
  if (listed && (unitValueOf(listed) || !unitValueOf(door.address)))
    return withDoor(state, withListed(door, listed, units), words);
  if (saysNoUnit(text)) return withDoor(state, withElements(door, UNIT_ELEMENTS), words);
  const read = readDoorText(text, typed, step.address);
  if (typeof read !== 'string') return withDoor(state, withWords(door, read, countryOf(typed.country)), words);
  // Text that cannot be used, as when it is too long, is appended to the form's unit field for the person to correct.
  const refused = withDoor(state, { ...door, problem: read }, words);
  return { ...refused, typed: { ...refused.typed, unit: joinPhrases(refused.typed.unit, text) } };
}
