import { useCallback, useRef, type RefObject } from 'react';
import type { Picked } from '../../check/check-picked.js';
import type { AddressRecord } from '../../check/record.js';
import type { Field, TypedAddress } from '../../entry/typed.js';
import type { LostFailure } from '../../lost/failure.js';
import type { Subject } from './create-checker.js';
import type { Decisions } from './decisions.js';
import { formFields, type FormField } from './form-fields.js';
import { checkerIfLoaded, loadChecker, type CheckingCode } from './load-checker.js';
import type { AllMessages } from '../messages/en.js';
import type { EmergencyAddressOptions } from '../options.js';
import { handOver } from './save.js';
import { EMPTY_FORM, type Activity, type Step } from './state.js';
import { useChecks } from './use-checks.js';
import { useFlowState, useHasPassed } from './use-flow-state.js';
import { useMessages } from '../messages/use-messages.js';
import { useReport } from './use-report.js';
import { useTypeAhead, type TypeAhead } from './use-type-ahead.js';

export interface EmergencyAddressFlow extends Decisions {
  step: Step;
  /** Rises whenever the person's action leads to a new step: the moment to move focus. */
  turn: number;
  activity?: Activity;
  typed: TypedAddress;
  /** What the person wrote: `typed`, but with the text from before a pick while that pick stands. */
  entered: TypedAddress;
  /** On Confirm: a unit that is being typed there. `edit()` and `confirm()` keep it. */
  unitDraft: string;
  /** On Confirm: the unit is left over from the last confirmed address, which was another building. */
  isUnitCarried: boolean;
  fields: FormField[];
  /** With `lookup`. */
  typeAhead?: TypeAhead;
  /** A suggestion has filled the form, and nothing but the unit has been edited since. */
  isPicked: boolean;
  /** The confirmed record, while there is one. */
  record?: AddressRecord;
  /** The record that the person has reopened, until they confirm another or keep it. */
  withdrawnRecord?: AddressRecord;
  /** The portal threw or rejected at the last `keepCurrent()`. */
  hasKeepFailed: boolean;
  /** The record's `revalidateAfter` has passed. */
  isStale: boolean;
  notice?: { id: string; text: string };
  isNoticeAccepted: boolean;
  canKeepUnverified: boolean;
  messages: AllMessages;
  /** The language of `messages`. */
  lang: string;
  /** Put it on your outermost element for the nearest `lang` to count, not only the document's. */
  rootRef: RefObject<HTMLDivElement | null>;

  /** Starts fetching the checking code. Call it when the form gets focus. */
  prepare(): void;
  /** Cancels a check under way, and withdraws a confirmation. */
  setField(field: Field, value: string): void;
  /** Spreads a whole address in the street field over the form. Pass the text if it has just been pasted there. */
  spreadStreet(pasted?: string): void;
  /** Brings out the county field. */
  showCounty(): void;
  /** Checks what was typed or, on Confirmed, the confirmed address again. */
  check(): void;
  setNoticeAccepted(isAccepted: boolean): void;
  /** Back to the form. From Confirmed, this withdraws the confirmation. */
  edit(): void;
  /** Drops the edit, and goes back to Confirmed with `withdrawnRecord`. */
  keepCurrent(): void;
  /** Empties the widget. The portal asked for it, so focus stays where it is and `onWithdraw` is not called. */
  clear(): void;
}

/** The whole flow, for a portal that draws its own screens. */
export function useEmergencyAddress(options: EmergencyAddressOptions): EmergencyAddressFlow {
  const countries = (options.countries?.length ? options.countries : ['US']).map((code) => code.toUpperCase());
  const rootRef = useRef<HTMLDivElement>(null);
  const { latest, reportOnce } = useReport(options);
  const { messages, lang, wanted } = useMessages(rootRef, options, reportOnce);
  const { state, store } = useFlowState(options, countries[0] ?? '', reportOnce);
  const { dispatch } = store;
  const { typed, step, acceptedNotice, picked } = state;
  const checks = useChecks(store, state.replacements);

  const { notice } = options;
  const record = step.screen === 'confirmed' ? step.record : undefined;
  const isNoticeAccepted = Boolean(notice && acceptedNotice?.id === notice.id && acceptedNotice.text === notice.text);
  const canKeepUnverified =
    Boolean(options.allowUnverified) &&
    (step.screen === 'not-found' || (step.screen === 'unavailable' && step.reason !== 'load-failed'));

  function moveTo(next: Step) {
    checks.cancel();
    dispatch({ type: 'moved', step: next });
  }

  async function runCheck(choose: (code: CheckingCode) => Subject) {
    const outcome = await checks.run(
      (code, check) => check(choose(code), { ...options, lang: wanted, onLookUpFailure }),
      typed,
    );
    if (outcome?.kind === 'unavailable')
      latest.current.onError?.({ code: outcome.reason, message: outcome.detail, cause: outcome.cause });
    else if (outcome && record) latest.current.onWithdraw?.();
  }

  function spreadOver(from: TypedAddress, code: CheckingCode): TypedAddress {
    const spread = code.spreadWholeAddress(from);
    if (spread === 'conflict' || spread === from) return from;
    dispatch({ type: 'spread', from, typed: spread });
    return spread;
  }

  function subjectOf(code: CheckingCode): Subject {
    if (record) return code.candidateFrom(record);
    return picked ? { typed, picked } : spreadOver(typed, code);
  }

  function change(fields: Partial<TypedAddress>, suggestion?: Picked) {
    checks.cancel();
    dispatch({ type: 'edited', typed: fields, picked: suggestion });
    if (record) options.onWithdraw?.();
  }
  const setField = (field: Field, value: string) => change({ [field]: value });
  const onLookUpFailure = useCallback(
    ({ reason: code, message, cause }: LostFailure) =>
      reportOnce({ code, message: `A look-up failed. ${message}`, cause }, 'look-up'),
    [reportOnce],
  );
  const typeAhead = useTypeAhead(typed, options, onLookUpFailure, (suggestion) => {
    const code = checkerIfLoaded();
    const before = code?.isUnitCarried(state, suggestion.address) ? { ...typed, unit: '' } : typed;
    change(code?.fieldsFor(suggestion, before) ?? {}, { ...suggestion, before });
  });

  // Until the checking code has loaded, there is no outcome to decide on.
  const decisions = () =>
    checkerIfLoaded()?.decisionsIn({
      state,
      options,
      latest,
      isNoticeAccepted,
      canKeepUnverified,
      messages,
      store,
      checks,
      moveTo,
      runCheck,
    });

  return {
    step,
    turn: state.turn,
    activity: state.saving ? 'saving' : state.activity,
    typed,
    entered: { ...(picked?.before ?? typed), unit: typed.unit },
    unitDraft: state.unitDraft,
    isUnitCarried: step.screen === 'confirm' && Boolean(checkerIfLoaded()?.isUnitCarried(state, step.address)),
    fields: formFields(state, countries, messages, lang),
    typeAhead,
    isPicked: Boolean(picked),
    record,
    withdrawnRecord: state.withdrawn?.record,
    hasKeepFailed: state.keepFailedAt === state.turn,
    isStale: useHasPassed(record?.revalidateAfter),
    notice,
    isNoticeAccepted,
    canKeepUnverified,
    messages,
    lang,
    rootRef,

    prepare: () => dispatch({ type: 'touched' }),
    setField,
    setUnitDraft: (text) => decisions()?.setUnitDraft(text),
    spreadStreet(pasted) {
      const from = { ...typed, street: pasted?.trim().replace(/\s*[\r\n]+\s*/g, ', ') ?? typed.street };
      if (pasted !== undefined) setField('street', from.street);
      loadChecker()
        .then((code) => {
          // What was just pasted replaces the other fields, in plain sight. Older text does not.
          const whole = pasted && code.readPastedAddress(from, typed.street);
          if (whole) dispatch({ type: 'spread', from, typed: whole });
          else spreadOver(from, code);
        })
        .catch(() => {});
    },
    showCounty: () => dispatch({ type: 'county-shown' }),
    check() {
      typeAhead?.close();
      void runCheck(subjectOf);
    },
    choose: (candidate) => decisions()?.choose(candidate),
    rejectSuggestions: () => decisions()?.rejectSuggestions(),
    rejectAddition: () => decisions()?.rejectAddition(),
    addUnit: (unit) => decisions()?.addUnit(unit),
    declineUnit: () => decisions()?.declineUnit(),
    settleCarriedUnit: (isKept) => decisions()?.settleCarriedUnit(isKept),
    keepUnverified: () => decisions()?.keepUnverified(),
    confirm: () => decisions()?.confirm(),
    setNoticeAccepted(isAccepted) {
      const accepted = notice && { id: notice.id, text: notice.text, acceptedAt: new Date().toISOString() };
      dispatch({ type: 'notice-set', notice: isAccepted ? accepted : undefined });
    },
    keepCurrent() {
      const { withdrawn, saving, given } = store.getState();
      if (!withdrawn || saving) return;
      checks.cancel();
      typeAhead?.close();
      // A portal that never let go of the record has nothing to undo, and would only save it twice.
      const hasLetGo = options.onWithdraw || given?.isTakenBack;
      void handOver(withdrawn.record, options.onRestore ?? (hasLetGo ? options.onConfirm : undefined), store, latest);
    },
    clear() {
      checks.cancel();
      typeAhead?.close();
      dispatch({ type: 'cleared', country: countries[0] ?? '' });
    },
    edit() {
      moveTo(EMPTY_FORM);
      if (record) options.onWithdraw?.();
    },
  };
}
