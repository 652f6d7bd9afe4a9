import { afterEach, expect, test, vi } from 'vitest';
import { ALDER, LOST_XMLNS, VALID, lostError, response } from '../check/testing/helpers.js';
import { validateAddress } from '../check/validate-address.js';
import { writeRequest } from '../lost/request.js';
import { writeAnswer } from '../lost/write-answer.js';
import { isWorthLookingUp } from '../lookup/wire.js';
import { withShortAreaNames } from './long-text.js';
import { probeUpstreams } from './probe.js';
import { createRateLimit } from './rate-limit.js';
import { deadUrl, proxy, upstream } from './testing/servers.js';
import { nameOfAnswer } from './verdict.js';

afterEach(() => vi.useRealTimers());

const failing = (status) => (response) => response.writeHead(status).end();
const throwing = (thrown) => ({ name: 'carrier.example', validate: vi.fn(() => Promise.reject(thrown)) });
const validation = (lists) =>
  `<findServiceResponse ${LOST_XMLNS}><locationValidation>${lists}</locationValidation></findServiceResponse>`;

const NO_VERDICTS = [
  ...['loop', 'serviceNotImplemented', 'locationProfileUnrecognized', 'SRSInvalid'].map((name) => [
    name,
    lostError(name),
  ]),
  ['no-verdict', `<findServiceResponse ${LOST_XMLNS}/>`],
  ['no-verdict', validation('<unchecked>RD</unchecked>')],
  [
    'locationValidationUnavailable',
    response('<valid>RD</valid>', '<warnings><locationValidationUnavailable/></warnings>'),
  ],
  ['mismatched', writeAnswer({ valid: ['RD'] }, 'cached')],
  ['malformed', VALID.slice(0, -30)],
];

test.each([
  [writeAnswer({ valid: ['RD'] }, 'q'), 'valid'],
  [writeAnswer({ valid: ['A1'], invalid: ['RD'] }, 'q'), 'invalid'],
  [validation('<valid>RD</valid><invalid />\n<unchecked>HNO</unchecked>'), 'valid'],
  [validation('<l:invalid xmlns:l="urn:ietf:params:xml:ns:lost1">\n RD</l:invalid>'), 'invalid'],
  [validation('<unchecked>RD</unchecked>'), 'no-verdict'],
  [writeAnswer({ valid: [], invalid: ['RD'], similar: [ALDER, ALDER] }, 'q'), 'invalid'],
  [validation('<serviceBoundary a="b"/><valid>RD</valid><serviceBoundary>1</serviceBoundary>'), 'valid'],
  [lostError('notFound'), 'notFound'],
])('the verdict of answer %# is read in UTF-8 and UTF-16', (xml, verdict) => {
  const bodies = [Buffer.from(xml), Buffer.from(`\ufeff${xml}`, 'utf16le')];
  expect(bodies.map((body) => nameOfAnswer(body, 'q'))).toEqual([verdict, verdict]);
});

test.each([
  ['HTTP 503', failing(503)],
  ...['internalError', 'serverError', 'serverTimeout', 'forbidden'].map((name) => [name, lostError(name)]),
  ...NO_VERDICTS,
])('after %s the standby answers, and the log says why', async (cause, reply) => {
  const [first, standby] = [await upstream(reply), await upstream()];
  const { post, logs } = await proxy({ upstream: [first.url, standby.url] });
  expect(await (await post()).text()).toBe(VALID);
  expect(logs).toMatchObject([{ verdict: 'valid', failures: [{ upstream: first.host, cause }] }]);
});

test.each(NO_VERDICTS)('after %s, which one odd query can cause, the first server stays first', async (_, reply) => {
  const [first, standby] = [await upstream(reply), await upstream()];
  const { post } = await proxy({ upstream: [first.url, standby.url] });
  await post();
  await post();
  expect(first.seen).toHaveLength(2);
});

test.each([
  ['answers in plain RFC 5222', VALID, 0],
  ['refuses that too', lostError('badRequest'), 1],
])('a server that refuses the draft is asked again before its standby, and %s', async (_, reply, standbyCalls) => {
  const first = await upstream((answer, count) => answer.end(count === 1 ? lostError('badRequest') : reply));
  const standby = await upstream();
  const { url } = await proxy({ upstream: [first.url, standby.url] });
  expect((await validateAddress(ALDER, { endpoint: url })).kind).toBe('valid');
  expect([first.seen.length, standby.seen.length]).toEqual([2, standbyCalls]);
});

test('an error about the address is an answer', async () => {
  const [first, standby] = [await upstream(lostError('notFound')), await upstream()];
  const { post, logs } = await proxy({ upstream: [first.url, standby.url] });
  await post();
  expect([logs[0].verdict, logs[0].failures, standby.seen]).toEqual(['notFound', undefined, []]);
});

test("a server's own fault is passed on when its standby is dead", async () => {
  const first = await upstream(lostError('internalError'));
  const { post, logs } = await proxy({ upstream: [first.url, await deadUrl()] });
  expect(await (await post()).text()).toBe(lostError('internalError'));
  expect(logs).toMatchObject([
    { verdict: 'internalError', failures: [{ cause: 'internalError' }, { cause: 'ECONNREFUSED' }] },
  ]);
});

test("a carrier's 429 is a rate limit, and is asked once", async () => {
  const carrier = throwing(new Response('', { status: 429, headers: { 'retry-after': '7' } }));
  const { url, post } = await proxy({ upstream: carrier });
  expect(await validateAddress(ALDER, { endpoint: url })).toMatchObject({ reason: 'rate-limited' });
  expect(carrier.validate).toHaveBeenCalledOnce();
  expect((await post()).headers.get('retry-after')).toBe('7');
});

test.each([400, 401, 503])("a carrier's %i is an outage that the log names", async (status) => {
  const { post, logs } = await proxy({ upstream: throwing(new Response('12 Alder', { status })) });
  expect((await post()).status).toBe(502);
  expect(logs[0].failures).toEqual([{ upstream: 'carrier.example', cause: `HTTP ${status}` }]);
  expect(JSON.stringify(logs)).not.toContain('Alder');
});

test.each([() => JSON.parse(''), () => Promise.reject(new Error('ENOSPC'))])(
  'broken log %# is harmless',
  async (log) => {
    const { post } = await proxy({ upstream: (await upstream()).url, log });
    expect([(await post()).status, (await post()).status]).toEqual([200, 200]);
  },
);

test.each(['A2', 'RD', 'LOC'])('%s may hold 1,000 characters and no more', async (element) => {
  const { post } = await proxy({ upstream: (await upstream()).url });
  const status = async (length) =>
    (await post({}, writeRequest({ address: { ...ALDER, [element]: 'ﷺ'.repeat(length) } }, 'q'))).status;
  expect([await status(1000), await status(1001)]).toEqual([200, 400]);
});

test('routing sees real names whole, and little of any other', () => {
  const address = { country: 'US', A1: 'NM', A2: 'Doña Ana County' };
  expect(withShortAreaNames(address)).toEqual(address);
  expect(withShortAreaNames({ A2: 'ﷺ'.repeat(99) }).A2).toHaveLength(64);
});

test.each([
  [{ street: '1234 N. Martin Luther King Jr. Blvd, Bldg 4, Apt 12-B, Salt Lake City, UT 84101-1234, blue door' }, true],
  [{ city: 'Saint-Louis-du-Ha! Ha!' }, true],
  [{ city: 'ﷺ'.repeat(20) }, false],
  [{ street: '1-'.repeat(90) }, false],
])('a look-up of %j is worth the work: %s', (fields, isWorth) => {
  const request = { street: '12 Alder', city: '', region: '', postalCode: '', country: 'US', ...fields };
  expect(isWorthLookingUp(request)).toBe(isWorth);
});

async function admitted(limit, kind, tries) {
  const results = await Promise.allSettled(Array.from({ length: tries }, () => limit.count(kind, 'office')));
  return results.filter(({ status }) => status === 'fulfilled').length;
}

test.each([
  ['query', 550, 120],
  ['lookUp', 1350, 300],
])('by default a %s may come in a burst of %i, but at under %i a minute over an hour', async (kind, burst, rate) => {
  vi.useFakeTimers();
  const limit = createRateLimit({});
  const counts = [];
  for (let minute = 0; minute <= 60; minute += 2.5) {
    counts.push(await admitted(limit, kind, counts.length % 2 ? 1 : burst + 1));
    vi.advanceTimersByTime(150_000);
  }
  expect(counts.slice(0, 3)).toEqual([burst, 0, burst]);
  expect(counts.reduce((sum, count) => sum + count)).toBeLessThanOrEqual(rate * 60);
});

test('a limit that is set by hand is for one minute', async () => {
  vi.useFakeTimers();
  const limit = createRateLimit({ rateLimit: 120 });
  expect(await admitted(limit, 'query', 200)).toBe(120);
  vi.advanceTimersByTime(60_000);
  expect(await admitted(limit, 'query', 200)).toBe(120);
});

test.each([
  ['127.0.0.1', [200, 200, 429]],
  ['192.0.2.1', [200, 429, 429]],
])('trusting %s, a header that names the client gives %j', async (trusted, expected) => {
  const options = { rateLimit: 1, clientKeyHeader: 'X-Account', trustProxy: [trusted] };
  const { post } = await proxy({ upstream: (await upstream()).url, ...options });
  const statuses = [];
  for (const account of 'aba') statuses.push((await post({ 'x-account': account })).status);
  expect(statuses).toEqual(expected);
});

test.each([
  [{ clientKeyHeader: 'X-Account' }, 'needs trustProxy'],
  [{ upstream: { url: 'http://127.0.0.1/', probe: { street: '12 Alder St' } } }, 'no civic address'],
])('%j is refused at once', (options, cause) =>
  expect(proxy({ upstream: 'http://127.0.0.1/', ...options })).rejects.toThrow(cause),
);

test.each([
  ['ok in', lostError('notFound'), undefined],
  ['ok in', validation('<valid>RD</valid>'), ALDER],
  ['not valid (notFound)', lostError('notFound'), ALDER],
  ['did not check', validation('<valid>A1</valid>'), ALDER],
  ['internalError', lostError('internalError'), undefined],
  ['another request', writeAnswer({ valid: ['RD'] }, 'cached'), undefined],
  ['HTTP 503', failing(503), undefined],
])('a probe asks once, and says "%s" (case %#)', async (words, reply, probe) => {
  const { url, seen } = await upstream(reply);
  const [{ isWell, line }] = await probeUpstreams({ upstream: { url: `${url}?key=s3cret`, probe } });
  expect([isWell, seen.length, line]).toEqual([words === 'ok in', 1, expect.stringContaining(words)]);
  expect(line).not.toContain('s3cret');
});
