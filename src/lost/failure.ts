/** Why there is no verdict. Each is explained, with its remedy, in docs/core.md. */
export type UnavailableReason =
  | 'bad-options'
  | 'network'
  | 'timeout'
  | 'rate-limited'
  | 'http-status'
  | 'too-large'
  | 'too-deep'
  | 'doctype'
  | 'malformed'
  | 'not-lost'
  | 'mismatched'
  | 'redirect'
  | 'server-error'
  | 'no-verdict'
  | 'load-failed';

/** The message is for a developer's log, so it never quotes an address or a server's free text. */
export class LostFailure extends Error {
  constructor(
    readonly reason: UnavailableReason,
    message: string,
    /** Whether the same request may well succeed a moment later. */
    readonly isPassing = false,
  ) {
    super(message);
  }
}
