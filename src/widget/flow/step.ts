import type { Outcome, Similar, Valid } from '../../check/outcome.js';
import type { AddressRecord } from '../../check/record.js';
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import type { Field, Problem } from '../../entry/typed.js';
import type { UnavailableReason } from '../../lost/failure.js';

/** The screen, and what it shows. */
export type Step =
  | { screen: 'form'; problems: Problem[] }
  /** `edited` are the fields that have changed since, and so are no longer known to be wrong. */
  | {
      screen: 'not-found';
      fields: Field[];
      elements: CivicElement[];
      missing: Field[];
      edited?: Field[];
      /** The server cannot tell the chosen address from a similar one. */
      isAmbiguous?: boolean;
    }
  | { screen: 'unavailable'; reason: UnavailableReason; isNotCovered?: boolean }
  | { screen: 'similar'; outcome: Similar }
  /** Without `outcome`, the person is keeping an unverified address. */
  | { screen: 'confirm'; address: CivicAddress; outcome?: Valid; error?: 'notice' | 'save'; hasNoUnit?: boolean }
  /** `isRestored` came from the portal. `isKept` was reopened, and then kept after all. */
  | {
      screen: 'confirmed';
      record: AddressRecord;
      isRestored?: boolean;
      isKept?: boolean;
      recheckFailed?: boolean;
      isNotCovered?: boolean;
    };

/** The outcome of a check, or the reading of an address that the person keeps without one. */
export type CheckResult = Outcome | { kind: 'unverified'; address: CivicAddress };

export type CheckActivity = 'checking' | 'looking';
export type Activity = CheckActivity | 'saving';

export const EMPTY_FORM: Step = { screen: 'form', problems: [] };
