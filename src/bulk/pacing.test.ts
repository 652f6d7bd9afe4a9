import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { askAll } from './ask-all.js';
import { createGentleFetch } from './gentle-fetch.js';
import { trackProgress } from './progress.js';
import { replaceSleep } from './testing/sleep.js';

replaceSleep((ms) => new Promise((resolve) => setTimeout(resolve, ms)));
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

async function settled(promise) {
  await vi.runAllTimersAsync();
  return promise;
}

describe('the gentle fetch', () => {
  /** Sends `count` requests at once, and gives the moment at which each reached the server. */
  async function send(rate, count, reply = () => new Response()) {
    const start = performance.now();
    const times = [];
    vi.stubGlobal('fetch', async () => reply(times.push(performance.now() - start)));
    const gentle = createGentleFetch(rate, () => {});
    const answers = await settled(Promise.allSettled(Array.from({ length: count }, () => gentle('/lost'))));
    return { times, ends: answers.map(({ value, reason }) => value?.status ?? reason.reason) };
  }
  const limited = (retryAfter) =>
    new Response('', { status: 429, headers: retryAfter && { 'retry-after': retryAfter } });

  test('spaces requests evenly, and a long queue is no time-out', async () => {
    expect((await send(10, 3)).times).toEqual([0, 100, 200]);
    expect(await send(0.05, 2)).toEqual({ times: [0, 20_000], ends: [200, 200] });
  });

  test('holds every request back for as long as a 429 asks', async () => {
    const { times, ends } = await send(10, 2, (nth) => (nth === 1 ? limited('45') : new Response()));
    expect([times, ends]).toEqual([
      [0, 45_000, 45_100],
      [200, 200],
    ]);
  });

  test('backs off where a 429 names no time, and gives up in the end', async () => {
    const { times, ends } = await send(0, 1, () => limited());
    expect([times.slice(0, 5), ends]).toEqual([[0, 1000, 2000, 4000, 8000], [429]]);
    expect(await send(0, 1, () => limited('86400'))).toEqual({ times: [0], ends: [429] });
  });

  test('times out a server that never answers', async () => {
    expect((await send(0, 1, () => new Promise(() => {}))).ends).toEqual(['timeout']);
  });
});

describe('asking about all', () => {
  const KEYS = Array.from({ length: 1000 }, (_, at) => String(at));
  const DOWN = { kind: 'unavailable', reason: 'network' };

  async function run(isDown, areas = [KEYS], failure = DOWN) {
    const answered = new Set();
    const calls = { all: 0, open: 0, mostOpen: 0 };
    async function ask(key) {
      calls.all += 1;
      calls.mostOpen = Math.max(calls.mostOpen, ++calls.open);
      await new Promise((resolve) => setTimeout(resolve, 10));
      calls.open -= 1;
      if (isDown(Number(key), calls.all)) return failure;
      answered.add(key);
      return { kind: 'valid' };
    }
    return { failure: await settled(askAll(areas, ask)), answered: answered.size, ...calls };
  }

  test('asks once for each, four at a time', async () => {
    expect(await run(() => false)).toMatchObject({ failure: undefined, answered: 1000, all: 1000, mostOpen: 4 });
  });

  test('outlasts a short outage', async () => {
    expect(await run((_, nth) => nth > 500 && nth < 530)).toMatchObject({ failure: undefined, answered: 1000 });
  });

  test('gives up a server that stays down, without asking about every row', async () => {
    const { failure, all } = await run(() => true);
    expect(failure).toBe(DOWN);
    expect(all).toBeLessThan(60);
  });

  test('is not held up by a block of rows whose own server is down', async () => {
    expect(await run((key) => key < 100)).toMatchObject({ failure: DOWN, answered: 900 });
  });

  const COUNTIES = Array.from({ length: 100 }, (_, at) => KEYS.slice(at * 10, at * 10 + 10));

  test('finds the one county that is up, and spares the others', async () => {
    const { answered, all } = await run((key) => key < 990, COUNTIES, { ...DOWN, reason: 'http-status' });
    expect(answered).toBe(10);
    expect(all).toBeLessThan(300);
  });

  test('does not try every county when the endpoint itself is out of reach', async () => {
    expect((await run(() => true, COUNTIES)).all).toBeLessThan(60);
  });
});

test('the time left follows from this run alone', () => {
  const advance = trackProgress(1101, 500);
  vi.advanceTimersByTime(1000);
  expect(advance()).toBe('Checked 501 of 1,101 addresses, with about 10 minutes left');
});
