import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { unreadable } from '../tables/command/account.js';
import { counted } from '../tables/command/counted.js';
import { moveIntoPlace } from '../tables/command/move-into-place.js';
import type { Listener } from '../tables/command/terminal.js';
import { fileAt } from '../tables/files/source.js';
import { ListError } from '../tables/files/table.js';
import { groupByArea } from './areas.js';
import { askAll, isFailure } from './ask-all.js';
import { createAsk, type Answer } from './ask.js';
import { causeOf } from './causes.js';
import { headerLine, rowLine } from './csv.js';
import type { CheckJob } from './flags.js';
import type { Finding } from './finding.js';
import { expectNoConfirmedRecords, importedLine, importedRecord } from './imported-records.js';
import { openJournal, type Journal } from './journal.js';
import { claimOutputs, draftPath, journalPath, outputsOf, removeDraft, writeDraft } from './outputs.js';
import { trackProgress } from './progress.js';
import { readInput } from './read-input.js';
import { resultOfRecord } from './record-result.js';
import { refusedLines } from './refused-list.js';
import { freshRecord, renewedLine } from './renewed-records.js';
import { RECORD_RESULT_COLUMNS, RESULT_COLUMNS, resultOf, type RowResult } from './result.js';
import { isResult, keyOfQuestion, type Subscriber, type SubscriberQuestion } from './subscriber.js';

// The input is read once for its distinct addresses, and again for each output. Only the addresses stay in memory.

export interface RunSummary {
  /** How many rows have each result. */
  counts: Record<RowResult['result'], number>;
  /** For stored records: how many have each finding. */
  findings?: Partial<Record<Finding, number>>;
  /** Why the server was given up, if it was. */
  outage?: string;
}

async function fingerprintOf(job: CheckJob): Promise<string> {
  const { file, endpoint, lookup, asOf, chosen, defaults, encoding, sheet } = job;
  const hash = createHash('sha256').update(JSON.stringify([endpoint, lookup, asOf, chosen, defaults, encoding, sheet]));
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
  let holdsRecords = false;
  let rows = 0;
  for await (const subscriber of readInput(job, notice)) {
    const { task } = subscriber;
    if (!isResult(task)) questions.set(keyOfQuestion(task), JSON.stringify(task));
    columns = subscriber.columns;
    holdsRecords = Boolean(subscriber.stored);
    progress(`${counted(++rows, 'row')} read`);
  }
  if (!columns) throw new ListError(`${job.file} has no rows under its header.`);
  return { questions, columns, holdsRecords };
}

/** The row's result, and its record if it is valid. */
function conclude(question: SubscriberQuestion, answer: Answer, { lookup }: CheckJob) {
  if ('typed' in question) {
    const result = resultOf(answer.outcome);
    return { result, record: importedRecord(question.typed, answer.outcome, result) };
  }
  const result = resultOfRecord(question.stored, answer, lookup, answer.source);
  return { result, record: freshRecord(question.stored, answer.outcome, result) };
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
  const failure = await askAll(await groupByArea(open, questions), async (key) => {
    const question = JSON.parse(questions.get(key) as string) as SubscriberQuestion;
    const answered = await ask(question);
    const { outcome } = answered;
    const { result, record } = conclude(question, answered, job);
    // A string that was cut from an answer would keep the whole answer in memory, and its copy does not.
    results.set(key, structuredClone(result));
    if (outcome.kind !== 'unavailable') {
      journal.add(key, result, record);
      questions.delete(key);
    }
    listener.progress(isFailure(outcome) ? `Trying again soon. ${result.cause}` : advance());
    return outcome;
  });
  return { results, outage: failure && causeOf(failure) };
}

type ResultFor = (subscriber: Subscriber) => RowResult;

async function draftResults(job: CheckJob, columns: string[], holdsRecords: boolean, resultFor: ResultFor) {
  const counts: RunSummary['counts'] = { valid: 0, similar: 0, invalid: 0, incomplete: 0, unavailable: 0, skipped: 0 };
  const findings: Partial<Record<Finding, number>> = {};
  const added = holdsRecords ? RECORD_RESULT_COLUMNS : RESULT_COLUMNS;
  async function* lines() {
    yield headerLine(columns, added);
    for await (const subscriber of readInput(job, () => {})) {
      const result = resultFor(subscriber);
      counts[result.result] += 1;
      if (result.finding) findings[result.finding] = (findings[result.finding] ?? 0) + 1;
      yield rowLine(subscriber.cells, columns.length, added, result);
    }
  }
  await writeDraft(job.out, lines());
  return { counts, ...(holdsRecords && { findings }) };
}

/** In the input's order: a line for each valid row of a sheet, or for every stored record. */
async function* recordLines(job: CheckJob, journal: Journal, resultFor: ResultFor): AsyncGenerator<string> {
  for await (const subscriber of readInput(job, () => {})) {
    const { task, stored } = subscriber;
    const record = isResult(task) ? undefined : journal.recordOf(keyOfQuestion(task));
    yield stored ? renewedLine(stored, resultFor(subscriber), record) : importedLine(subscriber, record);
  }
}

async function checkAndWrite(job: CheckJob, listener: Listener): Promise<RunSummary> {
  const { out, records, refused } = job;
  const outputs = outputsOf(job).map(([, path]) => path);
  const { questions, columns, holdsRecords } = await gatherQuestions(job, listener);
  if (refused && !holdsRecords) throw new ListError(`--refused is for stored records, and ${job.file} is a sheet.`);
  for (const [flag, path] of outputsOf(job))
    if (!holdsRecords || path !== records) await expectNoConfirmedRecords(flag, path);
  const fingerprint = await fingerprintOf(job);
  const journal = await openJournal(journalPath(out), fingerprint, Boolean(records));
  try {
    const { results, outage } = await answer(questions, journal, job, listener);
    const notAsked: RowResult = {
      result: 'unavailable',
      cause: `It was not checked, as the server kept failing. ${outage}`,
    };
    const resultFor: ResultFor = ({ task }) => (isResult(task) ? task : (results.get(keyOfQuestion(task)) ?? notAsked));
    const tallies = await draftResults(job, columns, holdsRecords, resultFor);
    if (records) await writeDraft(records, recordLines(job, journal, resultFor));
    if (refused)
      await writeDraft(
        refused,
        refusedLines(
          readInput(job, () => {}),
          resultFor,
        ),
      );
    if ((await fingerprintOf(job)) !== fingerprint)
      throw new ListError(`${job.file} was changed while it was being checked. Run the command again.`);
    for (const output of outputs) await moveIntoPlace(draftPath(output), output);
    return { ...tallies, outage };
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
