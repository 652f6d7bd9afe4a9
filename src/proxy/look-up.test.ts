import {
  chmodSync,
  copyFileSync,
  existsSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase } from '../tables/sqlite.js';
import { index, scratch } from '../list/testing/files.js';
import { lookUpAddresses } from '../lookup/look-up-addresses.js';
import { createLostProxy } from './index.js';
import { listen, proxy, upstream } from './testing/servers.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const LOOK_UP = JSON.stringify({ street: '12 Ald', country: 'US' });
const listOf = (street, folder) => index({ 'a.csv': `HNO,RD,PCN,A1\n12,${street},Barre,VT` }, [], folder);
const namesAt = async (endpoint, street = '12 Ald') =>
  (await lookUpAddresses({ street, country: 'US' }, { endpoint })).map(({ RD }) => RD);

async function start(options = {}) {
  const [lost, list] = [await upstream(), await listOf('Alder')];
  return { ...list, seen: lost.seen, ...(await proxy({ upstream: lost.url, addresses: list.out, ...options })) };
}

test('answers from the list, asks no LoST server, and logs no address', async () => {
  const { url, seen, logs } = await start();
  expect(await namesAt(url)).toEqual(['Alder']);
  expect(seen).toEqual([]);
  expect(logs).toMatchObject([{ status: 200, outcome: 'looked-up' }]);
  expect(JSON.stringify(logs)).not.toContain('Ald');
});

test('has the guards of a query', async () => {
  const { post } = await start({ authorize: ({ headers }) => !headers.has('x-stranger') });
  const status = async (headers, body = LOOK_UP) => (await post({ ...JSON_TYPE, ...headers }, body)).status;
  expect(await status({ origin: 'https://other.example' })).toBe(403);
  expect(await status({ 'x-stranger': '1' })).toBe(401);
  expect(await status({}, LOOK_UP.padEnd(40_000))).toBe(413);
  for (const body of ['', '[]', '{"street":7,"country":"US"}', `{"street":"${'1'.repeat(201)}","country":"US"}`]) {
    expect(await status({}, body), body).toBe(400);
  }
});

test('typing never uses up checks', async () => {
  const { post } = await start({ rateLimit: 1, lookupRateLimit: 2 });
  const statuses = [];
  for (const request of [[JSON_TYPE, LOOK_UP], [JSON_TYPE, LOOK_UP], [JSON_TYPE, LOOK_UP], [], []]) {
    statuses.push((await post(...request)).status);
  }
  expect(statuses).toEqual([200, 200, 429, 200, 429]);
});

test('works behind express.json', async () => {
  const { handler } = await start();
  const { url } = await listen(express().use(express.json()).all('/lost', handler.listener));
  expect(await namesAt(url)).toEqual(['Alder']);
});

test('without a list, the developer is told', async () => {
  const { url } = await start({ addresses: undefined });
  await expect(namesAt(url)).rejects.toThrow('The proxy has no address list');
});

test('takes up a replaced list, and keeps the old one if the new is damaged', async () => {
  const { url, out, folder, logs } = await start();
  await listOf('Aldrich', folder);
  await expect.poll(() => namesAt(url)).toEqual(['Aldrich']);
  writeFileSync(`${out}.new`, 'half a download');
  renameSync(`${out}.new`, out);
  expect(logs.at(-1).listOutdated).toBeUndefined();
  await expect.poll(async () => [await namesAt(url), logs.at(-1).listOutdated]).toEqual([['Aldrich'], true]);
});

test('keeps the old list if the new one is damaged inside, and takes up the next', async () => {
  const { url, out, folder, logs } = await start();
  writeFileSync(`${out}.new`, readFileSync(out).fill(7, 20_000, 30_000));
  renameSync(`${out}.new`, out);
  await expect.poll(async () => [await namesAt(url), logs.at(-1).listOutdated]).toEqual([['Alder'], true]);
  await listOf('Aldrich', folder);
  await expect.poll(() => namesAt(url)).toEqual(['Aldrich']);
});

const DESCRIPTORS = '/proc/self/fd';
function openFiles() {
  return readdirSync(DESCRIPTORS).flatMap((descriptor) => {
    try {
      return readlinkSync(join(DESCRIPTORS, descriptor));
    } catch {
      return [];
    }
  });
}

test.runIf(existsSync(DESCRIPTORS))('lets go of a list that is replaced, refused or closed', async () => {
  const out = join(scratch(), 'served.db');
  // A copy, since the builder runs in this process too and has descriptors of its own.
  async function publish(name) {
    copyFileSync((await listOf(name)).out, `${out}.new`);
    renameSync(`${out}.new`, out);
  }
  await publish('Alder');
  const { url, handler, logs } = await start({ addresses: out });
  const held = () => openFiles().filter((file) => file === out || file === `${out} (deleted)`);
  for (const name of ['Aldrich', 'Alden']) {
    await publish(name);
    await expect.poll(() => namesAt(url)).toEqual([name]);
    // The driver's thread that checked the file may let go of it just after it has answered.
    await expect.poll(held).toEqual([out]);
  }
  writeFileSync(`${out}.new`, readFileSync(out).fill(7, 20_000, 30_000));
  renameSync(`${out}.new`, out);
  await expect.poll(async () => (await namesAt(url), logs.at(-1).listOutdated)).toBe(true);
  await expect.poll(held).toEqual([`${out} (deleted)`]);
  handler.close();
  expect(held()).toEqual([]);
});

test('a missing driver is not blamed on the list', async () => {
  const { out } = await listOf('Alder');
  const { require } = Module.prototype;
  const missing = vi.spyOn(Module.prototype, 'require').mockImplementation(function (name) {
    return require.call(this, name === 'libsql' ? '@libsql/no-such-platform' : name);
  });
  onTestFinished(() => missing.mockRestore());
  expect(() => createLostProxy({ upstream: 'http://127.0.0.1/lost', addresses: out })).toThrow(
    /^The SQLite driver libsql cannot be loaded.*no-such-platform/,
  );
});

test('several proxies read one file, and write nothing beside it', async () => {
  const { url, out, folder } = await start();
  const before = readFileSync(out);
  chmodSync(out, 0o444);
  const second = await proxy({ upstream: url, addresses: out });
  expect([await namesAt(url), await namesAt(second.url)]).toEqual([['Alder'], ['Alder']]);
  expect(readFileSync(join(folder, 'addresses.db')).equals(before)).toBe(true);
});

test.each([
  ['does not exist', (path) => renameSync(path, `${path}.gone`)],
  ['is damaged', (path) => writeFileSync(path, readFileSync(path).subarray(0, 10_000))],
  ['is damaged', (path) => writeFileSync(path, readFileSync(path).fill(7, 20_000, 30_000))],
  ['is damaged', (path) => copyFileSync(join(path, '../a.csv'), path)],
  ['is no address index', (path) => writeFileSync(path, '')],
  ['has the newer format 3', (path) => openDatabase(path).exec('PRAGMA user_version = 3')],
])('does not start with a list that %s', async (message, spoil) => {
  const { out } = await listOf('Alder');
  spoil(out);
  expect(() => createLostProxy({ upstream: 'http://127.0.0.1/lost', addresses: out })).toThrow(message);
});

test('an index of format 1 opens whole', async () => {
  const path = join(scratch(), 'addresses.db');
  writeFileSync(path, gunzipSync(readFileSync(new URL('../list/testing/index-v1.db.gz', import.meta.url))));
  const { url } = await start({ addresses: path });
  for (const [street, country, found] of [
    [
      '101 Mapel Ave, Marlow Bend',
      'US',
      { HNO: '101', RD: 'Maple', STS: 'Avenue', A2: 'Burleigh County', PC: '58501' },
    ],
    ['210 north thi', 'US', { PRD: 'North', RD: '3rd' }],
    ['110 1/2 maple', 'US', { HNS: '½' }],
    ['300 St Marys', 'US', { RD: 'Saint Marys' }],
    ['4500 CR 12', 'US', { STP: 'County Road', RD: '12' }],
    ['1234 rue Ste-Anne', 'CA', { STP: 'Rue', RD: 'Sainte-Anne', PC: 'H3G 1P1' }],
  ]) {
    expect((await lookUpAddresses({ street, country }, { endpoint: url }))[0], street).toMatchObject(found);
  }
});
