import { expect, test, vi } from 'vitest';
import { createQueryClient } from '../checking/query-client.js';
import { startVisit } from '../testing/visit.js';
import { createLookUps } from './look-ups.js';

const PLACE = { country: 'US', A1: 'ND', PCN: 'Marlow Bend', PC: '58501' };

/** An open list whose source answers each text only when told to. */
function openList() {
  const asked = {};
  const lookup = ({ street }, { signal }) =>
    new Promise((resolve, reject) => (asked[street] = { signal, resolve, reject }));
  const visit = startVisit({ lookup });
  const report = vi.fn();
  const rendered = () => ({ options: { lookup } });
  const lookUps = createLookUps({ ...visit, rendered, report }, createQueryClient());
  const ended = {};
  visit.dispatch({ type: 'list-shown', isShown: true });
  return {
    report,
    stop: lookUps.stop,
    shown: () => visit.getState().list.suggestions.map(({ address }) => address.RD),
    cancelled: () => Object.keys(asked).filter((street) => asked[street].signal.aborted),
    async pauseAt(...texts) {
      for (const street of texts) {
        visit.type({ street });
        lookUps.show();
        ended[street] = lookUps.ask();
        await vi.waitUntil(() => asked[street]);
      }
    },
    answer: (street, RD) => (asked[street].resolve([{ ...PLACE, HNO: '101', RD }]), ended[street]),
    fail: (street) => (asked[street].reject(new Error('Down')), ended[street]),
  };
}

test('someone who types faster than the source answers sees the oldest answer, and then the latest', async () => {
  const list = openList();
  await list.pauseAt('101 ma', '101 map', '101 mapl');
  expect(list.cancelled()).toEqual(['101 map']);
  await list.answer('101 ma', 'Main');
  expect(list.shown()).toEqual(['Main']);
  await list.answer('101 mapl', 'Maple');
  expect([list.shown(), list.report.mock.calls]).toEqual([['Maple'], []]);
});

test('an older answer never replaces a newer one', async () => {
  const list = openList();
  await list.pauseAt('101 ma', '101 map');
  await list.answer('101 map', 'Maple');
  expect(list.cancelled()).toContain('101 ma');
  await list.answer('101 ma', 'Main');
  expect(list.shown()).toEqual(['Maple']);
});

test('another house number drops the list, and the look-up under way', async () => {
  const list = openList();
  await list.pauseAt('101 ma');
  await list.answer('101 ma', 'Main');
  await list.pauseAt('101 mai', '10 mai');
  expect(list.shown()).toEqual([]);
  expect(list.cancelled()).toContain('101 mai');
});

test('a failure empties the list, and is reported', async () => {
  const list = openList();
  await list.pauseAt('101 ma', '101 map');
  await list.answer('101 ma', 'Main');
  await list.fail('101 map');
  expect([list.shown(), list.report.mock.calls.length]).toEqual([[], 1]);
});

test('closing the list cancels every look-up, and reports none', async () => {
  const list = openList();
  await list.pauseAt('101 ma', '101 map');
  list.stop();
  await list.answer('101 map', 'Maple');
  expect([list.cancelled(), list.shown(), list.report.mock.calls]).toEqual([['101 ma', '101 map'], [], []]);
});
