import { useCallback, useEffect, useRef } from 'react';
import type { Picked } from '../../check/check-picked.js';
import type { Field, TypedAddress } from '../../entry/typed.js';
import type { LostFailure } from '../../lost/failure.js';
import type { Subject } from './create-checker.js';
import type { EmergencyAddressFlow } from './flow.js';
import { formFields } from './form-fields.js';
import { checkerIfLoaded, guessingIfLoaded, loadChecker, type CheckingCode } from './load-checker.js';
import { locatorIn } from './locator.js';
import type { EmergencyAddressOptions } from '../options.js';
import { handOver } from './save.js';
import { EMPTY_FORM, type Step } from './state.js';
import type { Suggestion } from './suggestions.js';
import { useChecks } from './use-checks.js';
import { useFlowState, useHasPassed } from './use-flow-state.js';
import { useMessages } from '../messages/use-messages.js';
import { useReport } from './use-report.js';
import { useTypeAhead } from './use-type-ahead.js';

/** The whole flow, for a portal that draws its own screens. */
export function useEmergencyAddress(options: EmergencyAddressOptions): EmergencyAddressFlow {
  const countries = (options.countries?.length ? options.countries : ['US']).map((code) => code.toUpperCase());
  const rootRef = useRef<HTMLDivElement>(null);
  const { latest, reportOnce } = useReport(options);
  const { messages, lang, wanted } = useMessages(rootRef, options, reportOnce, checkerIfLoaded()?.laterMessages);
  const { state, store } = useFlowState(options, countries[0] ?? '', reportOnce);
  const { dispatch } = store;
  const { typed, step, acceptedNotice, picked } = state;
  const checks = useChecks(store, state.replacements);

  const { notice } = options;
  const hinted = { ...options, near: state.near ?? options.near };
  useEffect(() => checkerIfLoaded()?.reportBadNear(options.near, reportOnce));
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
      (code, check) => check(choose(code), { ...hinted, lang: wanted, onLookUpFailure }),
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
    if (record) return { record };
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
  function pick(suggestion: Suggestion, from = typed) {
    const code = checkerIfLoaded();
    const before = code?.isUnitCarried(state, suggestion.address) ? { ...from, unit: '' } : from;
    change(code?.fieldsFor(suggestion, before) ?? {}, { ...suggestion, before });
  }
  const typeAhead = useTypeAhead(typed, hinted, onLookUpFailure, pick);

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
    fields: formFields(state, countries, messages, lang, guessingIfLoaded()?.errorText),
    typeAhead,
    locator: options.locate ? locatorIn({ state, store, options, messages, report: reportOnce, pick }) : undefined,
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
