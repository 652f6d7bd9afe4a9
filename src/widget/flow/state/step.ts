import type { Outcome, Similar, Valid } from '../../../check/outcome.js';
import type { AddressRecord } from '../../../check/record/record.js';
import type { CivicAddress, CivicElement } from '../../../civic/address.js';
import type { Field, Problem } from '../../../entry/typed.js';
import type { UnavailableReason } from '../../../lost/failure.js';

/** What is known of why a check had no verdict. */
export interface Obstacle {
  isNotCovered?: boolean;
  /** What the endpoint answered, such as 401 when a sign-in has lapsed. A browser gives 0 for a redirect. */
  status?: number;
  /** Nothing answered, and the browser said that it had no connection. */
  isOffline?: boolean;
}

const HTTP = { firstError: 400, unauthorized: 401, forbidden: 403 };

/**
 * True if the status means that the person's sign-in has lapsed: 401, or a redirect, as to a portal's login page. Only
 * failed requests have a status here, so any under 400 is taken for a redirect.
 */
export const isSignedOut = ({ status }: Obstacle): boolean =>
  status !== undefined && (status < HTTP.firstError || status === HTTP.unauthorized);
export const isTurnedAway = (obstacle: Obstacle): boolean =>
  isSignedOut(obstacle) || obstacle.status === HTTP.forbidden;

/** The screen, and what it shows. */
export type Step =
  | { screen: 'form'; problems: Problem[] }
  /** `edited` lists the fields that the person has changed since the check. Those are no longer marked as wrong. */
  | {
      screen: 'not-found';
      fields: Field[];
      elements: CivicElement[];
      missing: Field[];
      edited?: Field[];
      /** The server cannot tell the chosen address from a similar one. */
      isAmbiguous?: boolean;
    }
  | ({ screen: 'unavailable'; reason: UnavailableReason } & Obstacle)
  | { screen: 'similar'; outcome: Similar }
  /** Without `outcome`, the person is keeping an unverified address. */
  | {
      screen: 'confirm';
      address: CivicAddress;
      outcome?: Valid;
      error?: 'notice' | 'save';
      hasNoUnit?: boolean;
      /**
       * True if the stored record has `needsReview`. Its address may be valid and yet, after renumbering, a
       * neighbour's.
       */
      isUnderReview?: boolean;
    }
  /**
   * `isRestored` means that the portal gave the record. `isKept` means that the person pressed Change, and then kept it
   * after all.
   */
  | ({
      screen: 'confirmed';
      record: AddressRecord;
      isRestored?: boolean;
      isKept?: boolean;
      recheckFailed?: boolean;
      /**
       * A record with another address, which the portal passed or saved late. `chooseRecord` decides between the two.
       */
      lateRecord?: AddressRecord;
    } & Obstacle);

export type ConfirmStep = Extract<Step, { screen: 'confirm' }>;

/** Why the check that led to this step left the address unverified. */
export function whyUnverified(step: Step): AddressRecord['unverifiedBecause'] {
  if (step.screen === 'unavailable') return step.isNotCovered ? 'not-covered' : 'unavailable';
  return step.screen === 'not-found' ? 'not-found' : undefined;
}

export const withoutError = (step: Step): Step => (step.screen === 'confirm' ? { ...step, error: undefined } : step);

/** The outcome of a check, or the parsed address that the person is keeping unverified. */
export type CheckResult = Outcome | { kind: 'unverified'; address: CivicAddress };

export type CheckActivity = 'checking' | 'looking';
export type Activity = CheckActivity | 'saving';

const AFTER_THE_FORM: Step['screen'][] = ['similar', 'confirm', 'confirmed'];

/** Whether the step hides the form. The steps `not-found` and `unavailable` show it under their message. */
export const isAfterForm = ({ screen }: Step): boolean => AFTER_THE_FORM.includes(screen);

export const EMPTY_FORM: Step = { screen: 'form', problems: [] };
