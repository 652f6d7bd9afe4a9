import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { buildIndex, type Job, type Listener } from './build.js';
import { ListError } from '../tables/files/table.js';
import { HELP, readJob } from './flags.js';

const { stderr } = process;
/** A log gets a line now and then, and a terminal one that keeps changing. */
const PROGRESS_EVERY_MS = stderr.isTTY ? 200 : 5000;
const ERASE_LINE = stderr.isTTY ? '\r\x1b[K' : '';

function createListener(): Listener {
  const said = new Set<string>();
  let shownAt = performance.now();
  return {
    notice(text) {
      if (!said.has(text)) stderr.write(`${ERASE_LINE}${text}\n`);
      said.add(text);
    },
    progress(text, isNewStage) {
      if (!isNewStage && performance.now() - shownAt < PROGRESS_EVERY_MS) return;
      shownAt = performance.now();
      stderr.write(`${ERASE_LINE}${text}${stderr.isTTY ? '' : '\n'}`);
    },
  };
}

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

async function run(job: Job): Promise<void> {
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
    const tally = await buildIndex(job, folder, createListener()).finally(() => stderr.write(ERASE_LINE));
    console.log(`${tally.describe()}\nWrote ${job.out}.`);
  } finally {
    cleanUp();
  }
}

try {
  const job = readJob(process.argv.slice(2));
  if (job === 'help') process.stdout.write(HELP);
  else await run(job);
} catch (error) {
  console.error(`emergency-address-index: ${(error as Error).message}`);
  process.exitCode = 1;
}
