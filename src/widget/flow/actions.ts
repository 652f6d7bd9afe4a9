// The hook's actions. Each reads the state as it is at that moment, so several may follow each other in one handler.
import type { Field } from '../../entry/typed.js';
import type { EmergencyAddressOptions, SavedPlace } from '../options.js';
import type { Decisions, EmergencyAddressFlow, Locator, TypeAhead } from './flow.js';
import type { WithLate } from './late-loader.js';
import type { Action } from './state/reducer.js';
import { handOver } from './saving/save.js';
import { controllerOf, isSaving } from './state/state.js';
import { EMPTY_FORM } from './state/step.js';
import { isOffline, startCheck, type Visit } from './visit.js';

type FormActions = Pick<
  EmergencyAddressFlow,
  | 'prepare'
  | 'setField'
  | 'spreadStreet'
  | 'showCounty'
  | 'choosePlace'
  | 'showPlaces'
  | 'check'
  | 'setNoticeAccepted'
  | 'edit'
  | 'keepCurrent'
  | 'chooseRecord'
  | 'clear'
>;

interface Actions {
  flow: FormActions & Decisions;
  typeAhead: Pick<TypeAhead, 'onInput' | 'onKeyDown' | 'pick' | 'close'>;
  locator: Required<Pick<Locator, 'find' | 'pick'>>;
}

const TYPING = /^(insert(Composition)?Text|insertFromComposition|delete)/;

export const countriesOf = ({ countries }: EmergencyAddressOptions): string[] =>
  (countries?.length ? countries : ['US']).map((code) => code.toUpperCase());

function formActions(visit: Visit, withLate: WithLate): FormActions {
  const { dispatch, getState, rendered } = visit;
  // Text still being typed on the Confirm screen would be lost on leaving it, so it is first added to the door.
  const keepDraft = () => getState().confirming.draft && withLate((late) => late.keepDraft());

  /** Dispatches an action that returns to the form. Calls `onWithdraw` if the person was on the Confirmed screen. */
  function reopenWith(action: Action) {
    keepDraft();
    const wasConfirmed = getState().step.screen === 'confirmed';
    dispatch(action);
    if (wasConfirmed) rendered().options.onWithdraw?.();
  }
  const setField = (field: Field, value: string) => reopenWith({ type: 'edited', field, value });

  function failToLoad(check: AbortController, cause: unknown) {
    if (controllerOf(getState()) !== check) return;
    const message = `The widget's checking code could not be loaded. ${String(cause)}`;
    dispatch({ type: 'load-failed', check, isOffline: isOffline() });
    rendered().options.onError?.({ code: 'load-failed', message, cause });
  }

  function choosePlace({ record }: SavedPlace) {
    if (getState().step.screen !== 'form') reopenWith({ type: 'moved', step: EMPTY_FORM });
    const check = startCheck(visit);
    if (check)
      withLate(
        (late) => late.checkPlace(check, record),
        (cause) => failToLoad(check, cause),
      );
  }

  return {
    prepare: () => dispatch({ type: 'touched' }),
    setField,
    spreadStreet(pasted) {
      if (pasted !== undefined) setField('street', pasted.trim().replace(/\s*[\r\n]+\s*/g, ', '));
      const from = getState().form.typed;
      withLate((late) => late.spreadStreet(from, Boolean(pasted)));
    },
    choosePlace,
    showPlaces: (isShown) => dispatch({ type: 'places-shown', isShown }),
    showCounty: () => dispatch({ type: 'county-shown' }),
    check() {
      keepDraft();
      const check = startCheck(visit);
      if (check)
        withLate(
          (late) => late.checkCurrentForm(check),
          (cause) => failToLoad(check, cause),
        );
    },
    setNoticeAccepted(isAccepted) {
      const { notice } = rendered().options;
      const accepted = notice && { id: notice.id, text: notice.text, acceptedAt: new Date().toISOString() };
      dispatch({ type: 'notice-set', notice: isAccepted ? accepted : undefined });
    },
    edit() {
      reopenWith({ type: 'moved', step: EMPTY_FORM });
      withLate((late) => late.settleRecord());
    },
    keepCurrent() {
      const { withdrawn, portal } = getState();
      const { onWithdraw, onRestore, onConfirm } = rendered().options;
      if (!withdrawn || isSaving(getState())) return;
      // When the person pressed Change, the portal may have dropped the record: it has an `onWithdraw`, or it passed
      // null as `record`. Only then does `onConfirm` stand in for a missing `onRestore`.
      const hasLetGo = onWithdraw || portal.record.status === 'taken-back';
      const restore = onRestore ?? (hasLetGo ? onConfirm : undefined);
      // An imported record was never confirmed by a person, so keeping it must not call `onConfirm`.
      if (withdrawn.record.isImported) return void handOver(visit, withdrawn.record, onRestore);
      // A save that never answered may have overwritten this record in the portal, so the record is saved again.
      void handOver(visit, withdrawn.record, portal.hasUnansweredSave ? onConfirm : restore);
    },
    chooseRecord(which) {
      const { step } = getState();
      if (step.screen !== 'confirmed' || !step.lateRecord || isSaving(getState())) return;
      // No person has confirmed an imported record, so it is first checked and shown on the Confirm screen.
      if (which === 'late' && step.lateRecord.isImported) return choosePlace({ record: step.lateRecord });
      // The widget cannot know which of the two records the portal has stored, so it always saves the chosen one.
      void handOver(visit, which === 'late' ? step.lateRecord : step.record, rendered().options.onConfirm);
    },
    clear: () => dispatch({ type: 'cleared', country: countriesOf(rendered().options)[0] ?? '' }),
  };
}

const decisions = (withLate: WithLate): Decisions => ({
  choose: (candidate) => withLate((late) => late.decisions.choose(candidate)),
  rejectSuggestions: () => withLate((late) => late.decisions.rejectSuggestions()),
  rejectAddition: () => withLate((late) => late.decisions.rejectAddition()),
  setDoor: (parts) => withLate((late) => late.decisions.setDoor(parts)),
  chooseUnit: (listed) => withLate((late) => late.decisions.chooseUnit(listed)),
  setUnitDraft: (text) => withLate((late) => late.decisions.setUnitDraft(text)),
  addUnit: (text) => withLate((late) => late.decisions.addUnit(text)),
  declineUnit: () => withLate((late) => late.decisions.declineUnit()),
  settleCarriedUnit: (isKept) => withLate((late) => late.decisions.settleCarriedUnit(isKept)),
  keepUnverified: () => withLate((late) => late.decisions.keepUnverified()),
  confirm: () => withLate((late) => late.decisions.confirm()),
});

export function createActions(visit: Visit, withLate: WithLate): Actions {
  const { dispatch, getState, report } = visit;
  const showList = (isShown: boolean) => dispatch({ type: 'list-shown', isShown });

  function find() {
    const located = { status: 'finding' } as const;
    const isCurrent = () => getState().located === located;
    dispatch({ type: 'located', found: { located } });
    withLate(
      (late) => late.locate(isCurrent),
      (cause) => {
        if (isCurrent()) dispatch({ type: 'located', found: { located: { status: 'failed' } } });
        report({ code: 'load-failed', message: 'The code for locate could not be loaded.', cause });
      },
    );
  }

  return {
    flow: { ...formActions(visit, withLate), ...decisions(withLate) },
    typeAhead: {
      onInput: (event) => showList(TYPING.test((event as InputEvent).inputType ?? '')),
      onKeyDown: (event) => withLate((late) => late.pressKey(event)),
      pick: (suggestion) => withLate((late) => late.pick(suggestion)),
      close: () => showList(false),
    },
    locator: { find, pick: (suggestion) => withLate((late) => late.pickNearby(suggestion)) },
  };
}
