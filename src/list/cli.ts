import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { createListener } from '../tables/command/terminal.js';
import { VERSION_LINE } from '../version.js';
import { ListError } from '../tables/files/table.js';
import { buildIndex, type IndexJob } from './build.js';
import { INDEX_HELP, readIndexJob } from './flags.js';

/** Beside the index, since only a rename within one disk is all or nothing. */
function makeScratchFolder(out: string): string {
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory())
    throw new ListError(`--out ${out} is a folder. Name a file.`);
  try {
    return mkdtempSync(`${out}.building-`);
  } catch (cause) {
    throw new ListError(`--out ${out} is not in a folder that exists and can be written to.`, { cause });
  }
}

async function run(job: IndexJob): Promise<void> {
  const folder = makeScratchFolder(job.out);
  const cleanUp = () => {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      console.error(`${folder} is still in use, and can be deleted once this command has ended.`);
    }
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      cleanUp();
      process.kill(process.pid, signal);
    });
  }
  try {
    const listener = createListener();
    const tally = await buildIndex(job, folder, listener).finally(listener.finish);
    console.log(`${tally.describe()}\nWrote ${job.out}.`);
  } finally {
    cleanUp();
  }
}

try {
  const job = readIndexJob(process.argv.slice(2));
  if (job === 'help') process.stdout.write(INDEX_HELP);
  else if (job === 'version') process.stdout.write(VERSION_LINE);
  else await run(job);
} catch (error) {
  console.error(`emergency-address-index: ${(error as Error).message}`);
  process.exitCode = 1;
}
