import { inspect } from 'node:util';
import { beforeEach, expect, test, vi } from 'vitest';
import { ALDER, ENDPOINT, LOST_XMLNS, VALID, lostError, replying, response } from '../check/testing/helpers.js';
import { validateAddress } from '../check/validate-address.js';

// Each pause ends as soon as nothing else is left to do.
beforeEach(() => void vi.setTimerTickMode('nextTimerAsync'));

const validate = (fetch, options = {}) => validateAddress(ALDER, { endpoint: ENDPOINT, fetch, ...options });
const status = (code) => () => new Response(VALID, { status: code });
const never = () => new Promise(() => {});
const offline = () => Promise.reject(new TypeError('Failed to fetch'));
const endless = () =>
  new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65536).fill(32)) }));

test.each([
  ['network', offline, 2],
  ['http-status', status(503), 2],
  ['http-status', status(404), 1],
  ['rate-limited', status(429), 1],
  ['redirect', status(302), 1],
  ['redirect', `<redirect ${LOST_XMLNS} target="a.example" source="b.example"/>`, 1],
  ['too-large', endless, 1],
  ['too-deep', '<a>'.repeat(100_000), 1],
  ['doctype', '<!DOCTYPE html><html></html>', 1],
  ['malformed', VALID.slice(0, -5), 1],
  ['not-lost', '<findServiceResponse/>', 1],
  ['mismatched', response('<valid>HNO</valid>', '<locationUsed id="other"/>'), 1],
  ['server-error', lostError('serverTimeout'), 2],
  ['server-error', lostError('forbidden'), 1],
  ['server-error', lostError('badRequest'), 2],
  ['server-error', `<errors ${LOST_XMLNS}><notFound/><loop/></errors>`, 1],
  ['no-verdict', response('<unchecked>HNO</unchecked>'), 1],
  ['no-verdict', response('<valid>HNO</valid>', '<warnings><locationValidationUnavailable/></warnings>'), 1],
])('unavailable for the reason %s (case %#)', async (reason, reply, requests) => {
  const fetch = replying(reply);
  expect(await validate(fetch)).toMatchObject({
    kind: 'unavailable',
    reason,
    detail: expect.stringMatching(/\w+ \w+/),
  });
  expect(fetch.requests).toHaveLength(requests);
});

test('a failure carries its cause, without any word of the address', async () => {
  const fetch = async (_, { body }) => {
    throw Object.assign(new TypeError(`Cannot send ${body}`, { cause: { message: 'alder is down', code: 'EDOWN' } }), {
      body,
    });
  };
  const { cause } = await validateAddress(ALDER, { endpoint: ENDPOINT, fetch });
  expect([cause.name, cause.message.slice(0, 11), cause.cause.code]).toEqual(['TypeError', 'Cannot send', 'EDOWN']);
  expect(inspect(cause)).not.toMatch(/alder|marlow|burleigh|>12</i);
});

test('HTTP 400 is asked again as plain RFC 5222, once', async () => {
  const refused = () => new Response('', { status: 400 });
  const fetch = replying(refused, VALID);
  expect((await validateAddress(ALDER, { endpoint: ENDPOINT, fetch })).kind).toBe('valid');
  expect(fetch.requests.map(({ body }) => body.includes('returnAdditionalLocation'))).toEqual([true, false]);
  const always = replying(refused);
  expect((await validateAddress(ALDER, { endpoint: ENDPOINT, fetch: always })).reason).toBe('http-status');
  expect(always.requests).toHaveLength(2);
});

test.each([
  ['ISO-8859-1', 'C\xf4t\xe9', 'Côté'],
  ['windows-1252', 'C\x9cur d\x92Al\xe8ne', 'Cœur d’Alène'],
])('an answer that declares %s is read', async (encoding, bytes, displayName) => {
  const xml = `<?xml version="1.0" encoding="${encoding}"?>${VALID.replace('<locationV', `<mapping><displayName>${bytes}</displayName></mapping>$&`)}`;
  const outcome = await validateAddress(ALDER, { endpoint: ENDPOINT, fetch: replying(Buffer.from(xml, 'latin1')) });
  expect(outcome.mapping).toMatchObject({ displayName });
});

test('a passing failure is retried once', async () => {
  expect(await validate(replying(status(502), VALID))).toMatchObject({ kind: 'valid' });
});

test('badRequest is asked again without the extension', async () => {
  const fetch = replying(lostError('badRequest'), VALID);
  expect(await validate(fetch)).toMatchObject({ kind: 'valid' });
  expect(fetch.requests.map(({ body }) => body.includes('returnAdditionalLocation'))).toEqual([true, false]);
});

test.each([
  ['a fetch that ignores its signal', replying(never), {}],
  ['a body that stalls', replying(() => new Response(new ReadableStream())), {}],
  ['headers that never come', replying(VALID), { headers: never }],
])('%s times out', async (_, fetch, options) => {
  expect(await validate(fetch, { ...options, timeout: 20 })).toMatchObject({ reason: 'timeout' });
});

test('the timeout is 10 s by default', async () => {
  vi.setTimerTickMode('manual');
  const settled = vi.fn();
  void validate(replying(never)).then(settled);
  await vi.advanceTimersByTimeAsync(9_999);
  expect(settled).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(settled).toHaveBeenCalledWith(expect.objectContaining({ reason: 'timeout' }));
});

test('aborting rejects, and aborts the request', async () => {
  const controller = new AbortController();
  const fetch = replying(() => (controller.abort(), never()));
  await expect(validate(fetch, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  await expect(validate(fetch, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect(fetch.requests.map(({ signal }) => signal.aborted)).toEqual([true]);
});

test('headers, credentials and language reach the request', async () => {
  const fetch = replying(VALID);
  await validate(fetch, {
    headers: async () => ({ Authorization: 'Bearer t' }),
    credentials: 'include',
    lang: 'fr-CA',
  });
  expect(fetch.requests[0]).toMatchObject({ method: 'POST', credentials: 'include', redirect: 'manual' });
  expect(Object.fromEntries(fetch.requests[0].headers)).toEqual({
    authorization: 'Bearer t',
    'accept-language': 'fr-CA',
    'cache-control': 'no-cache',
    'content-type': 'application/lost+xml',
  });
});

test.each([{ endpoint: '' }, { dialect: 'toString' }, { additionalLocation: '"' }, { headers: offline }])(
  'bad options %o send nothing',
  async (options) => {
    const fetch = replying(VALID);
    expect(await validate(fetch, options)).toMatchObject({ reason: 'bad-options' });
    expect(fetch.requests).toEqual([]);
  },
);
