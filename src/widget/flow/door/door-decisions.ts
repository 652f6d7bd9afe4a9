// The actions that change the door from the Confirm screen. A change goes into the form at once, and the address is
// then checked again.
import { UNIT_ELEMENTS, unitValueOf, type CivicAddress } from '../../../civic/address.js';
import type { DoorFields } from '../../../entry/typed.js';
import { saysNoUnit } from '../../../entry/unit-field.js';
import { refusableAddition, withoutSuffix } from './additions.js';
import { withoutCarriedPart } from './carried-unit.js';
import type { Checks } from '../checking/checks.js';
import { doorOn, doorWithFields, isDoorUnseen, withDoor, withText, type OnConfirm } from './door-edits.js';
import { DOOR_FIELDS, fieldsOfDoor } from './door-fields.js';
import { withElements, withListed } from './door.js';
import type { DoorDecisions } from '../flow.js';
import type { Door } from '../state/form.js';
import { isChecking, isSaving, type State } from '../state/state.js';
import type { Visit } from '../visit.js';

/** The fields and actions of the built-in screen that edits the door. `useEmergencyAddress` does not expose them. */
export interface DoorScreen {
  isOpen: boolean;
  fields: DoorFields;
  open(): void;
  type(fields: Partial<DoorFields>): void;
  submit(): void;
  cancel(): void;
}

export interface DoorChanges {
  decisions: DoorDecisions;
  /** The door screen's fields and actions, or undefined unless the step is `confirm`. */
  screenFor(state: State): DoorScreen | undefined;
  /** Adds text that is still being typed on the Confirm screen to the door, so that leaving the screen keeps it. */
  keepDraft(): void;
  /**
   * The person must see a changed door before it is saved. If the door has changed since it was shown, this starts a
   * check of it and returns true.
   */
  checkUnseenDoor(state: OnConfirm): boolean;
}

/** The text of `unitDraft`, which a portal's own screen sets. Undefined if the person has not changed that text. */
const newTextIn = ({ confirming: { draft }, form: { building, typed } }: State) =>
  draft?.text?.trim() === (building?.isPlace ? typed.unit : '') ? undefined : draft?.text;

/**
 * The edits on the door screen, except to the unit field. Tapping a listed unit, or saying that there is none,
 * overrides whatever was typed in that field.
 */
const otherFieldsIn = ({ confirming: { draft } }: State): Partial<DoorFields> => ({
  ...draft?.fields,
  unit: undefined,
});

/**
 * The fields of `given` that differ from the current door. A portal may pass unchanged fields to `setDoor` too, and a
 * floor that the server added would then count as typed by the person.
 */
function editedAmong(given: Partial<DoorFields>, { address }: Door): Partial<DoorFields> {
  const current = fieldsOfDoor(address);
  const texts = DOOR_FIELDS.filter((field) => given[field] !== undefined).map(
    (field) => [field, String(given[field] ?? '')] as const,
  );
  return Object.fromEntries(texts.filter(([field, text]) => text !== current[field]));
}

export function createDoorChanges({ dispatch, getState, rendered }: Visit, checks: Checks): DoorChanges {
  /** Wraps an action so that it runs only on the Confirm step, and not during a save. */
  const onConfirm =
    <Given extends unknown[]>(act: (state: OnConfirm, ...given: Given) => void) =>
    (...given: Given) => {
      const state = getState();
      if (state.step.screen === 'confirm' && !isSaving(state)) act(state as OnConfirm, ...given);
    };

  const change = (state: OnConfirm, door: Door) =>
    dispatch({ type: 'door-changed', form: withDoor(state, door, rendered().messages) });
  const addText = (state: OnConfirm, text: string) =>
    dispatch({ type: 'door-changed', form: withText(state, text, rendered().messages) });

  function recheck({ step }: OnConfirm, answersUnit = false) {
    dispatch({ type: 'check-cancelled' });
    if (step.outcome) checks.checkForm(getState().form, { hasNoUnit: step.hasNoUnit || answersUnit });
    else checks.keepUnverified(getState().form);
  }

  function changeAndRecheck(state: OnConfirm, door: Door, answersUnit = false) {
    change(state, door);
    recheck(state, answersUnit);
  }

  function declineUnit(state: OnConfirm) {
    const others = otherFieldsIn(state);
    const isAsShown = !isDoorUnseen(state) && Object.values(others).every((text) => text === undefined);
    if (isAsShown && !unitValueOf(state.step.address))
      dispatch({ type: 'moved', step: { ...state.step, hasNoUnit: true } });
    else changeAndRecheck(state, withElements(doorWithFields(state, others), UNIT_ELEMENTS), true);
  }

  function addUnit(state: OnConfirm, text: string) {
    if (saysNoUnit(text) && !state.form.building?.isPlace) return declineUnit(state);
    addText(state, text);
    recheck(state);
  }

  function rejectAddition(state: OnConfirm) {
    const { step, form } = state;
    const { building } = form;
    const addition = step.outcome && refusableAddition(step.outcome, Boolean(building?.entered));
    if (!addition || !building || isChecking(state)) return;
    const door = doorOn(state);
    if (addition === 'unit') changeAndRecheck(state, withElements(door, UNIT_ELEMENTS));
    else
      changeAndRecheck(
        { ...state, form: { ...form, building: withoutSuffix(building) } },
        withElements(door, door.supplied),
      );
  }

  function settleCarriedUnit(state: OnConfirm, isKept: boolean) {
    if (isChecking(state)) return;
    if (isKept) return dispatch({ type: 'door-kept' });
    dispatch({ type: 'door-dropped', form: withoutCarriedPart(state, state.step.address, rendered().messages) });
    recheck(state);
  }

  const screenActions = {
    open: onConfirm(() => dispatch({ type: 'door-opened' })),
    type: onConfirm(({ confirming: { draft } }, fields: Partial<DoorFields>) =>
      dispatch({ type: 'door-drafted', draft: { fields: { ...draft?.fields, ...fields } } }),
    ),
    submit: onConfirm((state) =>
      changeAndRecheck(state, doorWithFields(state, state.confirming.draft?.fields ?? {}), true),
    ),
    cancel: onConfirm((state) =>
      isDoorUnseen(state) ? recheck(state) : dispatch({ type: 'moved', step: { ...state.step } }),
    ),
  };

  return {
    decisions: {
      setDoor: onConfirm((state, parts: Partial<DoorFields>) =>
        changeAndRecheck(state, doorWithFields(state, editedAmong(parts, doorOn(state))), parts.unit !== undefined),
      ),
      chooseUnit: onConfirm((state, listed: CivicAddress) => {
        const door = doorWithFields(state, otherFieldsIn(state));
        changeAndRecheck(state, withListed(door, listed, state.step.outcome?.units ?? []));
      }),
      setUnitDraft: (text) => dispatch({ type: 'door-drafted', draft: { text } }),
      addUnit: onConfirm(addUnit),
      declineUnit: onConfirm(declineUnit),
      rejectAddition: onConfirm(rejectAddition),
      settleCarriedUnit: onConfirm(settleCarriedUnit),
    },
    screenFor(state) {
      if (state.step.screen !== 'confirm') return undefined;
      const typed = state.confirming.draft?.fields;
      // The server may have added Floor 2 for Apartment 201. The fields are filled from the door with the edits
      // applied, so that the floor field empties as soon as the person types another unit.
      const { address } = doorWithFields(state as OnConfirm, typed ?? {});
      return { ...screenActions, isOpen: Boolean(typed), fields: { ...fieldsOfDoor(address), ...typed } };
    },
    keepDraft: onConfirm((state) => {
      const [text, fields = {}] = [newTextIn(state), state.confirming.draft?.fields];
      if (text !== undefined) addText(state, text);
      else if (Object.keys(fields).length) change(state, doorWithFields(state, fields));
    }),
    checkUnseenDoor(state) {
      const text = newTextIn(state);
      if (text !== undefined) addUnit(state, text);
      else if (isDoorUnseen(state)) recheck(state);
      return text !== undefined || isDoorUnseen(state);
    },
  };
}
