import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inTown } from '../../demo/examples.js';
import { checkAddress } from '../check-address.js';
import { ENDPOINT, checkAgainst, lostError, offered, replying, response } from '../testing/helpers.js';
import { casesOf } from '../../testing/cases.js';

test("the server's own suggestions end the matter", async () => {
  const { outcome, queries } = await checkAgainst({}, inTown('101 Mapel Ave'));
  expect([offered(outcome), queries.length]).toEqual([['101 Maple Avenue'], 1]);
});

test.each([
  [0, 1],
  [3, 4],
  [99, 13],
])('maxExtraQueries %i allows %i queries', async (maxExtraQueries, count) => {
  const fetch = replying(lostError('notFound'));
  await checkAddress(inTown('12 St Third St Apt 4'), { endpoint: ENDPOINT, fetch, maxExtraQueries });
  expect(fetch.requests).toHaveLength(count);
});

test.each([429, 503])('HTTP %i stops the search, and is not "not found"', async (status) => {
  const fetch = replying(
    response('<valid>country A1 A2 RD</valid><invalid>STS</invalid>'),
    () => new Response('', { status }),
  );
  expect(await checkAddress(inTown('12 N Third St'), { endpoint: ENDPOINT, fetch })).toMatchObject({
    kind: 'unavailable',
  });
  expect(fetch.requests.length).toBeLessThanOrEqual(5);
});

test('whatever the server says: at most 13 queries, 4 at a time, none twice, and the unit stays', () => {
  const answer = fc.oneof(
    fc.constantFrom(
      lostError('notFound'),
      lostError('locationInvalid'),
      response('<valid>country A1 A2 RD</valid>'),
      response('<valid>RD HNO</valid>'),
    ),
    fc
      .constantFrom('A2', 'A3', 'PCN', 'PC', 'RD', 'PRD', 'POD', 'STS', 'HNO', 'UNIT_VALUE')
      .map((name) => response(`<valid>country</valid><invalid>${name}</invalid>`)),
  );
  const street = fc.constantFrom('12 Third St', '12A N St Marys Park', '190-05 Old CR 12 W', '12 Alder');
  const property = fc.asyncProperty(
    street,
    fc.array(answer, { minLength: 1, maxLength: 13 }),
    async (line, answers) => {
      let open = 0;
      const slowly = (text) => async () => {
        expect((open += 1)).toBeLessThanOrEqual(4);
        await new Promise(setImmediate);
        open -= 1;
        return text;
      };
      const fetch = replying(...answers.map(slowly));
      const outcome = await checkAddress(inTown(line, { unit: 'Apt 4', postalCode: '58579' }), {
        endpoint: ENDPOINT,
        fetch,
      });
      const bodies = fetch.requests.map(({ body }) => body.replace(/id="\w+"/, ''));
      expect(outcome.kind).not.toBe('unavailable');
      expect(bodies.length).toBeLessThanOrEqual(13);
      expect(new Set(bodies).size).toBe(bodies.length);
      for (const { address } of outcome.candidates ?? (outcome.address ? [outcome] : []))
        expect(address.UNIT_VALUE).toBe('4');
    },
  );
  return fc.assert(property, { seed: 5222, numRuns: casesOf(200) });
});
