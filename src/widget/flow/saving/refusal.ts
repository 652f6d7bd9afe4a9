// Why the portal refused to save a record, from what its callback threw.
import type { AllMessages } from '../../messages/en.js';
import { isSignedOut } from '../state/step.js';

export interface Refusal {
  /** The portal's own words. */
  advice?: string;
  isSignedOut?: boolean;
}

export function refusalIn(thrown: unknown): Refusal {
  const { advice, status, type, redirected } = Object(thrown) as Partial<Response> & { advice?: unknown };
  // Other libraries' errors have a status of 0 when the network fails, so only the type tells of a hidden redirect.
  const isRedirect = type === 'opaqueredirect' || redirected;
  return {
    advice: (typeof advice === 'string' && advice.trim()) || undefined,
    isSignedOut: isRedirect || Boolean(status && isSignedOut({ status })),
  };
}

/** The words for a lapsed sign-in come with the late part, which may have failed to load. */
export const describeRefusal = ({ advice, isSignedOut }: Refusal = {}, messages: AllMessages): string =>
  advice ??
  (isSignedOut && messages.signedOut ? `${messages.signedOut}. ${messages.signedOutBody}` : messages.saveFailed);
