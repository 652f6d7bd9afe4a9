// Runs a check of the form, caches its outcome, and tells the reducer and the portal how it ended.
import type { QueryClient } from '@tanstack/react-query';
import { checkSettled } from '../../../check/settled/check-settled.js';
import { checkTyped } from '../../../check/check-typed.js';
import { doorDoubtOf } from '../../../check/verdict/doubt.js';
import type { Spellings, WatchedOptions } from '../../../check/options.js';
import type { Candidate, Outcome } from '../../../check/outcome.js';
import type { AddressRecord } from '../../../check/record/record.js';
import { INDOOR_ELEMENTS, unitValueOf } from '../../../civic/address.js';
import { causeWithout } from '../../../civic/cause.js';
import { namingElements } from '../../../civic/door.js';
import { isSameBuilding, keyOfElements } from '../../../civic/same-building.js';
import type { TypedAddress } from '../../../entry/typed.js';
import { saysNoUnit } from '../../../entry/unit-field.js';
import { carriedPartOf } from '../door/carried-unit.js';
import { doorText, givenDoor } from '../door/door.js';
import { spread, withLastRecord } from '../form/filling.js';
import { buildingsThatFit, lacksOnlyPlace } from './half-typed.js';
import { reportLookUpFailure } from '../suggesting/look-ups.js';
import { withDoorRead } from '../door/read-door.js';
import type { CheckEnd } from '../state/check-state.js';
import { isReviewOf, review } from './review.js';
import { formOfPlace } from '../form/saved-place.js';
import { streetSaysMore, withDoorShown, withFound } from '../form/settling.js';
import type { Form } from '../state/form.js';
import { controllerOf } from '../state/state.js';
import type { CheckResult } from '../state/step.js';
import { readUnverified, subjectOf, type Subject } from './subject.js';
import { isOffline, startCheck, type Visit } from '../visit.js';

/** What is known before a check starts, such as the person's answers to earlier questions. */
type Known = Pick<CheckEnd, 'answered' | 'hasNoUnit' | 'lastRecord'>;

/** The options that can change an outcome. */
const DECIDING = [
  'endpoint',
  'service',
  'dialect',
  'additionalLocation',
  'lang',
  'maxExtraQueries',
  'asOf',
  'near',
] as const;

/** How many milliseconds an outcome may be reused for. Only a valid one is, for as long as the server allows. */
function lifetime(outcome: Outcome | undefined, answeredAt: number): number {
  if (outcome?.kind !== 'valid') return 0;
  const until = outcome.expires === 'NO-EXPIRATION' ? Infinity : Date.parse(outcome.expires ?? '') || 0;
  return Math.max(0, Math.min(until, Date.parse(outcome.revalidateAfter ?? '') || Infinity) - answeredAt);
}

const isSameOffer = ({ address: a }: Candidate, { address: b }: Candidate) =>
  JSON.stringify(a) === JSON.stringify(b) ||
  (isSameBuilding(a, b) && keyOfElements(a, INDOOR_ELEMENTS) === keyOfElements(b, INDOOR_ELEMENTS));

/**
 * A server may suggest an address again after the person has chosen it, which would loop for ever. So this drops the
 * suggestions that they have already answered.
 */
function withoutRepeats(outcome: Outcome, answered: Candidate[]): Outcome {
  if (outcome.kind !== 'similar') return outcome;
  const candidates = outcome.candidates.filter((each) => !answered.some((earlier) => isSameOffer(earlier, each)));
  if (candidates.length) return { ...outcome, candidates };
  return { kind: 'invalid', fields: outcome.fields, elements: [], isAmbiguous: true };
}

/**
 * True if the address has no unit, but has a floor, room or block that is enough to find the door. The person is then
 * not asked for a unit.
 */
function namesOtherDoor(result: CheckResult): boolean {
  if (!('address' in result) || unitValueOf(result.address) || !namingElements(result.address).length) return false;
  return result.kind !== 'valid' || doorDoubtOf(result)?.kind !== 'no-unit';
}

function brokenBy(error: unknown, typed: TypedAddress): Outcome {
  const cause = causeWithout(typed, error);
  return { kind: 'unavailable', reason: 'load-failed', detail: `The widget's checking code failed. ${cause}`, cause };
}

export function createChecks(visit: Visit, client: QueryClient) {
  const { dispatch, getState, rendered, report } = visit;

  const spellings: Spellings = new Map();
  const isCurrent = (check: AbortController) => controllerOf(getState()) === check;

  function currentOptions(): WatchedOptions {
    const { options, lang } = rendered();
    return { ...options, spellings, lang, near: getState().near ?? options.near };
  }

  function queryKeyOf(subject: unknown) {
    const options = currentOptions();
    return [subject, Boolean(options.lookup), ...DECIDING.map((name) => options[name])];
  }

  async function fetchOutcome(subject: Subject, check: AbortController, stored?: AddressRecord): Promise<Outcome> {
    const options: WatchedOptions = {
      ...currentOptions(),
      onLooking: () => dispatch({ type: 'still-looking', check }),
      onLookUpFailure: (failure) => reportLookUpFailure(failure, report),
    };
    if ('address' in subject && isReviewOf(stored, subject.address)) {
      const reviewed = await review(subject, stored, { ...options, signal: check.signal });
      // A review does not try other readings of a newly typed unit. So if the address is valid and its door is new, the
      // usual check runs as well.
      if (!subject.fresh || reviewed.kind !== 'valid') return reviewed;
    }
    const queryKey = queryKeyOf(subject);
    check.signal.addEventListener('abort', () => void client.cancelQueries({ queryKey }, { revert: false }));
    return client.fetchQuery<Outcome>({
      queryKey,
      queryFn: ({ signal }) =>
        'address' in subject
          ? checkSettled(subject, { ...options, signal })
          : checkTyped(subject.typed, { ...options, signal }, subject.door),
      staleTime: ({ state }) => lifetime(state.data, state.dataUpdatedAt),
    });
  }

  /** Checks the form. `stored` is the record that filled the form. If it has `needsReview`, see `review.ts`. */
  async function outcomeOf(form: Form, check: AbortController, stored?: AddressRecord): Promise<Outcome> {
    const subject = subjectOf(form);
    const outcome = 'kind' in subject ? subject : await fetchOutcome(subject, check, stored);
    const options = { ...currentOptions(), signal: check.signal };
    return options.lookup && lacksOnlyPlace(outcome)
      ? ((await buildingsThatFit(form, options, visit)) ?? outcome)
      : outcome;
  }

  /** The form after a check. A valid outcome's building and door are kept in it, so they are not parsed again. */
  function formAfter(form: Form, result: CheckResult): Form {
    const { messages } = rendered();
    if (result.kind === 'valid') return withFound(form, result, messages);
    // An unverified address stays as text. But if the form already has a door, and the street field adds to it, as "12
    // Elm St Apt 4" does, the two parts are joined in the unit field.
    const joinsDoor =
      result.kind === 'unverified' && form.door && !form.building && streetSaysMore(form.typed, result.address);
    return joinsDoor ? withDoorShown(form, givenDoor(result.address), result.address, messages) : form;
  }

  /**
   * Waits for the outcome, and passes it to the reducer and the portal. If the check was cancelled, it does nothing.
   */
  async function finish(check: AbortController, checked: Form, work: Promise<CheckResult>, known: Known = {}) {
    const outcome = await work.catch((error: unknown) => brokenBy(error, checked.typed));
    if (!isCurrent(check)) return;
    const { step, lastRecord } = { ...getState(), ...known };
    const form = formAfter(checked, outcome);
    // The next check of this form will send the building that was found, not the text, and so has another cache key.
    // The outcome is cached under that key too.
    if (outcome.kind === 'valid') client.setQueryData(queryKeyOf(subjectOf(form)), outcome);
    const hasNoUnit = known.hasNoUnit || saysNoUnit(checked.typed.unit) || namesOtherDoor(outcome);
    const carried = 'address' in outcome ? carriedPartOf(form, lastRecord, outcome.address) : {};
    const carriedUnit = doorText(carried, rendered().messages) || undefined;
    const isUnderReview = outcome.kind === 'valid' && isReviewOf(lastRecord, outcome.address);
    const end = { ...known, outcome, form, carriedUnit, hasNoUnit, isUnderReview, isOffline: isOffline() };
    dispatch({ type: 'check-ended', check, ...end });
    const { onError, onWithdraw } = rendered().options;
    if (outcome.kind === 'unavailable')
      onError?.({
        code: outcome.reason,
        message: outcome.detail,
        cause: outcome.cause,
        ...(outcome.status && { status: outcome.status }),
      });
    else if (step.screen === 'confirmed') onWithdraw?.();
  }

  return {
    /**
     * Runs a check that `actions.ts` has started, on the form as it is now. On the Confirmed screen the form still
     * holds the record's text, so this checks the record again.
     */
    checkCurrentForm(check: AbortController) {
      if (!isCurrent(check)) return;
      const state = getState();
      const form = withDoorRead(spread(withLastRecord(state, visit)));
      dispatch({ type: 'refilled', from: state.form.typed, form });
      void finish(check, form, outcomeOf(form, check, state.lastRecord));
    },
    checkPlace(check: AbortController, record: AddressRecord) {
      if (!isCurrent(check)) return;
      const form = formOfPlace(record, rendered().messages);
      // A validated saved place was confirmed before, so the person is not asked for a unit. It also becomes
      // `lastRecord`: if they then type another street, they are asked whether the old unit still applies.
      const known = form.building && { hasNoUnit: true, lastRecord: { ...record, typed: form.typed } };
      void finish(check, form, outcomeOf(form, check, record), known);
    },
    /** Starts a check of `form`. The state keeps its current form until the check ends, and then takes this one. */
    checkForm(form: Form, known: Known = {}) {
      const check = startCheck(visit);
      const work = check && outcomeOf(form, check).then((outcome) => withoutRepeats(outcome, known.answered ?? []));
      if (check && work) void finish(check, form, work, known);
    },
    keepUnverified(given: Form) {
      const check = startCheck(visit);
      const form = withDoorRead(given);
      if (check) void finish(check, form, readUnverified(form));
    },
  };
}

export type Checks = ReturnType<typeof createChecks>;
