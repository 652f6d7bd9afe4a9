import { afterEach, expect, test, vi } from 'vitest';
import { rehearse } from './rehearse.js';

afterEach(() => vi.restoreAllMocks());

const describeStep = ({ screen, outcome }) => (screen === 'similar' ? `${outcome.candidates.length} similar` : screen);

test('reaches a rescue, a long list, Confirm and not found, without the network', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch');
  const screens = new Set();
  for await (const { step } of rehearse(() => false)) screens.add(describeStep(step));
  expect([...screens]).toEqual(['1 similar', 'confirm', '11 similar', 'not-found']);
  expect(fetch).not.toHaveBeenCalled();
});

test('drops a search halfway once it is over', async () => {
  // Each answer that is read takes a reader.
  const read = vi.spyOn(ReadableStream.prototype, 'getReader');
  const samples = [];
  for await (const sample of rehearse(() => read.mock.calls.length > 0)) samples.push(sample);
  expect(samples).toEqual([]);
  expect(read).toHaveBeenCalledOnce();
});
