// Joins the state, the actions and the portal's options into the `flow` that screens draw.
import { createElement, useContext, useEffect, useInsertionEffect, useRef, useState } from 'react';
import type { CivicAddress } from '../../../civic/address.js';
import { readNear } from '../../../lookup/near.js';
import type { LatePart } from '../../late.js';
import type { AllMessages } from '../../messages/en.js';
import { useMessages } from '../../messages/use-messages.js';
import type { EmergencyAddressOptions } from '../../options.js';
import { warningsAbout } from '../../parts/record-warnings.js';
import { countriesOf, createActions } from '../actions.js';
import type { DoorScreen } from '../door/door-decisions.js';
import { fieldsOfDoor } from '../door/door-fields.js';
import type { EmergencyAddressFlow } from '../flow.js';
import { formFields } from '../form/form-fields.js';
import { recordKey } from '../state/portal-state.js';
import { lateLoader } from '../late-loader.js';
import { Placement } from './on-page.js';
import { describeRefusal } from '../saving/refusal.js';
import {
  awaitedSave,
  givenKeyOf,
  isNoticeAccepted,
  mayKeepUnverified,
  saveFailureOf,
  type Located,
} from '../state/state.js';
import { useFlowState, useHasPassed } from './use-flow-state.js';
import { useFormHelp } from './use-form-help.js';
import { usePlaces } from './use-places.js';
import { useReport } from './use-report.js';
import { useStepReports } from './use-step-reports.js';
import type { Rendered, Visit } from '../visit.js';

/**
 * The status of "Use my location" as a message. Those messages are downloaded with the checking code. Until it has
 * loaded, only `failed` has a message, which is a general one.
 */
function locatorMessage({ status }: Located, messages: AllMessages, late?: LatePart): string | undefined {
  if (late && status) return messages[late.LOCATOR_MESSAGES[status]];
  return status === 'failed' ? messages.unavailableBody : undefined;
}

/** The public flow, and the private extras that only the built-in screens need. */
export interface Drawn {
  flow: EmergencyAddressFlow;
  late?: LatePart;
  doorScreen?: DoorScreen;
  /** The number, street and place that the person had typed before a pick, parsed into elements. */
  enteredAs?: CivicAddress;
}

export function useVisit(options: EmergencyAddressOptions): Drawn {
  const countries = countriesOf(options);
  const rootRef = useRef<HTMLDivElement>(null);
  const report = useReport(options);
  const [late, setLate] = useState<LatePart>();
  const { messages, lang, wanted } = useMessages(rootRef, options, report, late?.messages);
  const { state, store } = useFlowState(options, countries[0] ?? '', report);
  const { step, form, check, save, confirming, list, located } = state;
  const { typed, building } = form;

  const rendered: Rendered = { options, messages, lang: wanted, step };
  const [{ visit, withLate, actions, setRendered }] = useState(() => {
    let last = rendered;
    const visit: Visit = { ...store, report, rendered: () => last };
    const withLate = lateLoader(visit, setLate);
    return { visit, withLate, actions: createActions(visit, withLate), setRendered: (now: Rendered) => (last = now) };
  });
  // A screen's effect may call an action, which must see this render's options. They are stored in an insertion effect
  // because React runs those before other effects.
  useInsertionEffect(() => void setRendered(rendered));

  useFormHelp(visit, state, withLate, late);
  const places = usePlaces(options.places, report);
  const showsPlaces = places.length > 0 && step.screen === 'form' && !state.isAtFields;
  // A tap on a saved place starts a check at once, so the checking code is fetched as soon as places are shown.
  useEffect(() => void (showsPlaces && withLate(() => {})), [showsPlaces, withLate]);
  const isOnPage = useContext(Placement) > 0;
  useEffect(() => () => visit.dispatch({ type: 'check-cancelled' }), [visit, isOnPage]);
  const attempt = awaitedSave(state);
  useEffect(() => attempt && late?.watchSave(visit, attempt), [attempt, late, visit]);
  const isNearBad = Boolean(late && options.near && !readNear(options.near));
  useEffect(
    () => void (isNearBad && report({ code: 'bad-options', message: 'near could not be read.' })),
    [isNearBad, report],
  );

  const record = step.screen === 'confirmed' ? step.record : undefined;
  const latest = record ?? state.withdrawn?.record;
  const carriedUnit = step.screen === 'confirm' ? confirming.carriedUnit : undefined;
  const typeAhead = {
    ...actions.typeAhead,
    runner:
      late && list && isOnPage ? createElement(late.LookUps, { visit, state, options, client: late.client }) : null,
    suggestions: list?.suggestions ?? [],
    active: list?.suggestions.find(({ key }) => key === list.reached),
  };
  const { find, pick } = actions.locator;
  const locator = { find, ...(located && { ...located, pick, message: locatorMessage(located, messages, late) }) };

  const isStale = useHasPassed(record?.revalidateAfter) || Boolean(record?.needsReview);
  const onConfirmScreen = step.screen === 'confirm' ? late?.warningsOn(step, messages) : undefined;
  const warnings = record ? warningsAbout(record, isStale, messages) : onConfirmScreen;
  const failure = saveFailureOf(state);
  const hasKeepFailed = Boolean(failure?.wasKeeping);
  const checking = check.status === 'idle' ? undefined : check.status;
  const hasSaveFailed = hasKeepFailed || (step.screen === 'confirm' && step.error === 'save');
  useStepReports(step, options);

  const flow: EmergencyAddressFlow = {
    ...actions.flow,
    step,
    turn: state.turn,
    activity: attempt ? 'saving' : checking,
    typed,
    entered: { ...(building?.entered ?? typed), unit: typed.unit },
    door: fieldsOfDoor(step.screen === 'confirm' ? (form.door ?? step).address : {}),
    unitDraft: confirming.draft?.text ?? (building?.isPlace && step.screen === 'confirm' ? typed.unit : ''),
    places,
    showsPlaces,
    isUnitCarried: Boolean(carriedUnit),
    carriedUnit,
    fields: formFields(state, countries, messages, lang, late?.errorText),
    typeAhead: options.lookup ? typeAhead : undefined,
    locator: options.locate ? locator : undefined,
    isPicked: Boolean(building?.entered),
    record,
    withdrawnRecord: state.withdrawn?.record,
    isWithdrawnRestored: state.withdrawn?.isRestored,
    isRecordGiven: latest && recordKey(latest) === givenKeyOf(state),
    saveDelay: save.status === 'slow' || save.status === 'overdue' ? save.status : undefined,
    isSaveInDoubt: state.portal.hasUnansweredSave,
    hasKeepFailed,
    saveFailure: hasSaveFailed ? describeRefusal(failure?.refusal, messages) : undefined,
    isStale,
    warning: warnings?.filter(Boolean).join(' ') || undefined,
    describeChange: (change) => late?.describeChange(change, step, messages) ?? '',
    notice: options.notice,
    isNoticeAccepted: isNoticeAccepted(state, options.notice),
    canKeepUnverified: mayKeepUnverified(state, options.allowUnverified),
    messages,
    lang,
    rootRef,
  };
  return { flow, late, doorScreen: late?.doorScreenFor(state), enteredAs: building?.enteredAs };
}
