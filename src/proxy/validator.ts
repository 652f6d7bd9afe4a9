// The provider's own validator as an upstream.
import { misshapenElements } from '../check/record/form-shapes.js';
import { withDeadline } from '../lost/deadline.js';
import { LostFailure } from '../lost/failure.js';
import type { ValidationRequest } from '../lost/read-request.js';
import { writeNotCovered } from '../lost/write-answer.js';
import { writeVerdict } from '../lost/write-verdict.js';
import type { Validator } from './options.js';
import { Refusal, upstreamRateLimited } from './refusal.js';

/** By its shape, since a fetch from a package has a `Response` class of its own. */
function isResponse(thrown: unknown): thrown is Response {
  const { status, headers } = Object(thrown) as Partial<Response>;
  return Number.isInteger(status) && typeof headers?.get === 'function';
}

/** Its verdict as a LoST answer. Throws a `Refusal` for anything but a clear verdict in `timeout` milliseconds. */
export async function askValidator(validator: Validator, request: ValidationRequest, timeout: number): Promise<string> {
  const { name } = validator;
  const { address, asOf, isGuess } = request;
  // Carriers limit their rates.
  if (isGuess) return writeNotCovered(name);
  const failure = (cause: string) =>
    new Refusal(502, 'upstream-error', 'The validator gave no verdict.', { log: { upstream: name, cause } });
  const verdict = await withDeadline({ timeout }, async (signal) =>
    validator.validate(structuredClone(address), { signal, ...(asOf && { asOf }) }),
  ).catch((error: unknown) => {
    if (error instanceof LostFailure)
      throw new Refusal(504, 'upstream-timeout', 'The validator did not answer in time.', { log: { upstream: name } });
    if (isResponse(error)) {
      // An unread body would hold its connection.
      if (error.body instanceof ReadableStream) error.body.cancel().catch(() => {});
      if (error.status === 429) throw upstreamRateLimited(name, error.headers.get('retry-after'));
      throw failure(`HTTP ${error.status}`);
    }
    // Its message may quote the address, so only its kind is logged.
    throw failure(error instanceof Error ? error.name : 'unknown');
  });
  const answer = writeVerdict(verdict, request, name, misshapenElements(address));
  if (!answer) throw failure('no clear verdict');
  return answer;
}
