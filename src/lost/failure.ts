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

type FailureDetails = ErrorOptions & { isPassing?: boolean; mayBeRefusal?: boolean; status?: number };

/** The message is for a developer's log, so it never quotes an address or a server's free text. */
export class LostFailure extends Error {
  /** Whether the same request may well succeed a moment later. */
  readonly isPassing: boolean;
  /** Whether the server may have objected to the form of the request. */
  readonly mayBeRefusal: boolean;
  /** For `http-status`, and for an HTTP `redirect`. */
  readonly status?: number;

  constructor(
    readonly reason: UnavailableReason,
    message: string,
    { isPassing = false, mayBeRefusal = false, status, ...options }: FailureDetails = {},
  ) {
    super(message, options);
    this.isPassing = isPassing;
    this.mayBeRefusal = mayBeRefusal;
    this.status = status;
  }
}
