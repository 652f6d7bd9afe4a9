import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { unreadable } from '../tables/command/account.js';
import { counted } from '../tables/command/counted.js';
import { moveIntoPlace } from '../tables/command/move-into-place.js';
import type { Listener } from '../tables/command/terminal.js';
import { fileAt } from '../tables/files/source.js';
import { ListError } from '../tables/files/table.js';
import { askAll, isFailure } from './ask-all.js';
import { createAsk } from './ask.js';
import { causeOf } from './causes.js';
import { headerLine, rowLine } from './csv.js';
import type { CheckJob } from './flags.js';
import { importedRecord, recordLines } from './imported-records.js';
import { openJournal, type Journal } from './journal.js';
import { claimOutputs, draftPath, journalPath, removeDraft, writeDraft } from './outputs.js';
import { trackProgress } from './progress.js';
import { readInput } from './read-input.js';
import { resultOf, type RowResult } from './result.js';
import { isResult, keyOfQuestion, type SubscriberQuestion } from './subscriber.js';

// The input is read once for its distinct addresses, and again for each output. Only the addresses stay in memory.

export interface RunSummary {
  /** How many rows have each result. */
  counts: Record<RowResult['result'], number>;
  /** Why the server was given up, if it was. */
  outage?: string;
}

async function fingerprintOf({ file, endpoint, lookup, asOf, chosen, defaults, encoding }: CheckJob): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify([endpoint, lookup, asOf, chosen, defaults, encoding]));
  try {
    for await (const chunk of fileAt(file).bytes) hash.update(chunk);
  } catch (cause) {
    throw unreadable(file, cause as Error);
  }
  return hash.digest('hex');
}

/** Each question is kept as JSON, which takes a fraction of its objects' memory. */
async function gatherQuestions(job: CheckJob, { notice, progress }: Listener) {
  const questions = new Map<string, string>();
  let columns: string[] | undefined;
  let rows = 0;
  for await (const subscriber of readInput(job, notice)) {
    const { task } = subscriber;
    if (job.records && 'confirmed' in task)
      throw new ListError(`--records is for sheets, and ${job.file} holds records.`);
    if (!isResult(task)) questions.set(keyOfQuestion(task), JSON.stringify(task));
    columns = subscriber.columns;
    progress(`${counted(++rows, 'row')} read`);
  }
  if (!columns) throw new ListError(`${job.file} has no rows under its header.`);
  return { questions, columns };
}

/** Resolves to every result so far, and to the cause if the server was given up. */
async function answer(questions: Map<string, string>, journal: Journal, job: CheckJob, listener: Listener) {
  const results = journal.verdicts;
  const open = [...questions.keys()].filter((key) => !results.has(key));
  const done = questions.size - open.length;
  if (journal.isReplaced)
    listener.notice('The file or the options have changed since the last run, so it starts afresh.');
  if (done)
    listener.notice(
      `Going on after ${counted(done, 'address', 'addresses')}. To start afresh, delete ${journalPath(job.out)}.`,
    );
  const ask = createAsk(job, listener);
  const advance = trackProgress(questions.size, done);
  const failure = await askAll(open, async (key) => {
    const question = JSON.parse(questions.get(key) as string) as SubscriberQuestion;
    const outcome = await ask(question);
    const result = resultOf(outcome);
    // A string that was cut from an answer would keep the whole answer in memory, and its copy does not.
    results.set(key, structuredClone(result));
    if (outcome.kind !== 'unavailable') {
      journal.add(key, result, importedRecord(question, outcome, result));
      questions.delete(key);
    }
    listener.progress(isFailure(outcome) ? `Trying again soon. ${result.cause}` : advance());
    return outcome;
  });
  return { results, outage: failure && causeOf(failure) };
}

async function draftResults(job: CheckJob, columns: string[], resultFor: (question: SubscriberQuestion) => RowResult) {
  const counts: RunSummary['counts'] = { valid: 0, similar: 0, invalid: 0, incomplete: 0, unavailable: 0, skipped: 0 };
  async function* lines() {
    yield headerLine(columns);
    for await (const { cells, task } of readInput(job, () => {})) {
      const result = isResult(task) ? task : resultFor(task);
      counts[result.result] += 1;
      yield rowLine(cells, columns.length, result);
    }
  }
  await writeDraft(job.out, lines());
  return counts;
}

async function checkAndWrite(job: CheckJob, listener: Listener): Promise<RunSummary> {
  const { out, records } = job;
  const outputs = records ? [records, out] : [out];
  const { questions, columns } = await gatherQuestions(job, listener);
  const fingerprint = await fingerprintOf(job);
  const journal = await openJournal(journalPath(out), fingerprint, Boolean(records));
  try {
    const { results, outage } = await answer(questions, journal, job, listener);
    const notAsked: RowResult = {
      result: 'unavailable',
      cause: `It was not checked, as the server kept failing. ${outage}`,
    };
    const counts = await draftResults(job, columns, (question) => results.get(keyOfQuestion(question)) ?? notAsked);
    if (records) await writeDraft(records, recordLines(job, journal));
    if ((await fingerprintOf(job)) !== fingerprint)
      throw new ListError(`${job.file} was changed while it was being checked. Run the command again.`);
    for (const output of outputs) await moveIntoPlace(draftPath(output), output);
    return { counts, outage };
  } finally {
    journal.close();
    await Promise.all(outputs.map(removeDraft));
  }
}

/** Checks every row, and replaces the outputs only once the new ones are whole. */
export async function checkFile(job: CheckJob, listener: Listener): Promise<RunSummary> {
  const release = claimOutputs(job);
  try {
    const summary = await checkAndWrite(job, listener);
    if (!summary.counts.unavailable) await rm(journalPath(job.out), { force: true });
    return summary;
  } finally {
    release();
  }
}
