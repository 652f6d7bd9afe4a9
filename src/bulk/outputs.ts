import { createWriteStream, existsSync, realpathSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ListError } from '../tables/files/table.js';
import type { CheckJob } from './flags.js';
import { lockOutput, lockPath } from './lock.js';

/** For every file that holds subscribers' addresses. */
export const OWNER_ONLY = 0o600;

export const journalPath = (output: string): string => `${output}.progress`;
export const draftPath = (output: string): string => `${output}.writing`;
const pathsFor = (output: string) => [output, journalPath(output), draftPath(output), lockPath(output)];

/** A link or a change of case gives one file several paths. */
function identityOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
  if (stats) return `${stats.dev}:${stats.ino}`;
  return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path).toLowerCase()) : path;
}

/** Each flag with the file that it names. The results are last, so that they are the last to be replaced. */
export const outputsOf = ({ out, records, refused }: CheckJob): [flag: string, path: string][] =>
  Object.entries({ ...(records && { '--records': records }), ...(refused && { '--refused': refused }), '--out': out });

/** Makes sure that the outputs are this run's alone, and harm no other of its files. Returns what frees them. */
export function claimOutputs(job: CheckJob): () => void {
  const taken = new Map([[identityOf(job.file), job.file]]);
  const unlocks: (() => void)[] = [];
  const release = () => unlocks.forEach((unlock) => unlock());
  const outputs = outputsOf(job).reverse();
  for (const [flag, output] of outputs) {
    for (const path of pathsFor(output)) {
      const other = taken.get(identityOf(path));
      if (other) throw new ListError(`${flag} ${output} would replace ${other}. Name another file.`);
      taken.set(identityOf(path), path);
    }
    if (statSync(output, { throwIfNoEntry: false })?.isFile() === false)
      throw new ListError(`${flag} ${output} is a folder or a device. Name a file.`);
  }
  try {
    for (const [flag, output] of outputs) unlocks.push(lockOutput(flag, output));
  } catch (error) {
    release();
    throw error;
  }
  return release;
}

export const removeDraft = (output: string): Promise<void> => rm(draftPath(output), { force: true });

export async function writeDraft(output: string, lines: AsyncIterable<string>): Promise<void> {
  // A draft that was left behind would keep its own permissions.
  await removeDraft(output);
  await pipeline(lines, createWriteStream(draftPath(output), { flags: 'wx', mode: OWNER_ONLY }));
}
