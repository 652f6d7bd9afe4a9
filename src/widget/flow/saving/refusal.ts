// Why the portal refused to save a record, from what its callback threw.
import type { AllMessages } from '../../messages/en.js';
import { isSignedOut } from '../state/step.js';

export interface Refusal {
  /** The thrown error's `advice`: the portal's own explanation, to be shown to the person. */
  advice?: string;
  isSignedOut?: boolean;
}

export function refusalIn(thrown: unknown): Refusal {
  const { advice, status, type, redirected } = Object(thrown) as Partial<Response> & { advice?: unknown };
  // A redirect to a login page has status 0, but so do some libraries' network errors. So a redirect is recognised by
  // `type` or `redirected`, and a status of 0 is ignored.
  const isRedirect = type === 'opaqueredirect' || redirected;
  return {
    advice: (typeof advice === 'string' && advice.trim()) || undefined,
    isSignedOut: isRedirect || Boolean(status && isSignedOut({ status })),
  };
}

/**
 * What to tell the person about a failed save. The `signedOut` message is downloaded with the checking code, so the
 * general message is used if that has not loaded.
 */
export const describeRefusal = ({ advice, isSignedOut }: Refusal = {}, messages: AllMessages): string =>
  advice ??
  (isSignedOut && messages.signedOut ? `${messages.signedOut}. ${messages.signedOutBody}` : messages.saveFailed);
