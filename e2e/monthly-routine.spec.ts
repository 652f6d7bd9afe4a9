// Follows the monthly routine of docs/subscribers.md, against a proxy that still has last month's list.
import { exec } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ON_A_RENAMED_STREET } from '../src/demo/account.js';
import { snippets } from './support/packed.js';
import { test } from './support/processes.js';
import { SLOW } from './support/tags.js';
import { expect } from './support/test.js';

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));

test(
  'the monthly routine marks a renamed street, and lists a new house',
  SLOW,
  async ({ server, launchProxy }, { outputDir: cwd }) => {
    const { needsReview, ...renamed } = ON_A_RENAMED_STREET;
    const { point, precision, ...unverified } = {
      ...renamed,
      status: 'unverified',
      address: { ...renamed.address, RD: 'Future' },
    };
    const write = (name, ...lines) => writeFileSync(join(cwd, name), lines.join('\n'));
    const read = (name) => readFileSync(join(cwd, name), 'utf8').trim().split('\n');
    const publish = (street) =>
      write(
        'points.csv',
        'NUMBER,STREET,CITY,STATE,ZIP,LATITUDE,LONGITUDE',
        `412,${street},Marlow Bend,ND,58501,${point.latitude},${point.longitude}`,
      );
    const run = (commands) =>
      promisify(exec)(
        commands.replace(/npx (\S+)/g, (_, name) => `node ${resolve(bin[name])}`),
        { cwd },
      );
    const [routine] = snippets('docs/subscribers.md', 'The monthly routine');

    mkdirSync(cwd, { recursive: true });
    publish('Slough Rd');
    await run(routine.split('\n')[0]);
    const { url } = await launchProxy([
      '--upstream',
      `${server.url}/lost`,
      '--addresses',
      join(cwd, 'addresses.db'),
      '--locate',
    ]);
    write('stored.jsonl', JSON.stringify({ account: 1, ...renamed }), JSON.stringify({ account: 2, ...unverified }));
    publish('Willow Ct');

    const { stdout } = await run(routine.replace('http://127.0.0.1:3000/lost', url));
    expect(stdout).toMatch(/other street: 1\n {2}not on record: 1\nWrote 2 records/);
    expect(read('renewed.jsonl').map((line) => JSON.parse(line))).toMatchObject([
      { account: 1, address: renamed.address, precision, needsReview: { reason: needsReview.reason } },
      { account: 2, unverifiedBecause: 'not-found' },
    ]);
    expect(read('address-office.csv')[1]).toMatch(
      /^"412 Future Road.*,"not on record","street","authoritative\.example",/,
    );
  },
);
