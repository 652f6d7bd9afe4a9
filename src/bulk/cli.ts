import { constants } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { counted } from '../tables/command/counted.js';
import { createListener } from '../tables/command/terminal.js';
import { VERSION_LINE } from '../version.js';
import { checkFile } from './check-file.js';
import { FINDINGS } from './finding.js';
import { CHECK_HELP, readCheckJob, type CheckJob } from './flags.js';

const EXIT_CODES = { cannotRun: 1, lacksVerdicts: 2, bySignal: 128 };

// On a machine with memory to spare, V8 otherwise lets garbage grow to three times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=50');

// Left to itself, a signal ends the process without freeing its locks.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.once(signal, () => process.exit(EXIT_CODES.bySignal + constants.signals[signal]));

async function run(job: CheckJob): Promise<void> {
  const listener = createListener();
  const { counts, findings, outage } = await checkFile(job, listener).finally(listener.finish);
  const shown = Object.entries(counts).filter(([result, count]) => count || result !== 'skipped');
  const total = shown.reduce((sum, [, count]) => sum + count, 0);
  console.log(`Wrote ${counted(total, 'row')} to ${job.out}.`);
  for (const [result, count] of shown) console.log(`  ${result}: ${count.toLocaleString('en')}`);
  const found = FINDINGS.filter((finding) => findings?.[finding]);
  if (found.length) console.log('Of the records with a verdict:');
  for (const finding of found) console.log(`  ${finding}: ${findings?.[finding]?.toLocaleString('en')}`);
  if (job.records) console.log(`Wrote ${counted(findings ? total : counts.valid, 'record')} to ${job.records}.`);
  if (!counts.unavailable) return;
  const lacking = `There is no verdict for ${counted(counts.unavailable, 'row')}`;
  console.error(
    outage
      ? `The server kept failing, so the check gave up. ${outage}\n${lacking}. Run the same command to ask again.`
      : `${lacking}, in areas that no server covers. Add an upstream for them to the proxy, and run the command again.`,
  );
  process.exitCode = EXIT_CODES.lacksVerdicts;
}

try {
  const job = readCheckJob(process.argv.slice(2), process.env);
  if (job === 'help') process.stdout.write(CHECK_HELP);
  else if (job === 'version') process.stdout.write(VERSION_LINE);
  else await run(job);
} catch (error) {
  console.error(`emergency-address-check: ${(error as Error).message}`);
  process.exitCode = EXIT_CODES.cannotRun;
}
