import { appendFileSync, closeSync, createReadStream, existsSync, openSync, rmSync } from 'node:fs';
import { linesOf } from '../tables/files/lines.js';
import type { RowResult } from './result.js';

// The verdicts so far, one JSON line each, so that a run that was stopped can go on. The first line says whose they are.

/** Long enough for a slow run over a weekend, and too short for next month's check to be answered from this one's. */
const DAYS_KEPT = 7;
const DAY_MS = 86_400_000;
/** It holds subscribers' addresses. */
const OWNER_ONLY = 0o600;

type Entry = [key: string, time: number, result: RowResult];

export interface Journal {
  /** By the key of their question. */
  verdicts: Map<string, RowResult>;
  /** Whether there was one of another input, or of other options. */
  isReplaced: boolean;
  add(key: string, result: RowResult): void;
  close(): void;
  remove(): void;
}

function readEntry(line: string): Entry | undefined {
  try {
    return JSON.parse(line) as Entry;
  } catch {
    // The run was killed in the middle of this line.
    return undefined;
  }
}

/** Undefined if the journal is another run's. */
async function readVerdicts(path: string, heading: string): Promise<Map<string, RowResult> | undefined> {
  const oldest = Date.now() - DAYS_KEPT * DAY_MS;
  let verdicts: Map<string, RowResult> | undefined;
  for await (const lines of linesOf(createReadStream(path, 'utf8'))) {
    for (const line of lines) {
      if (!verdicts && line !== heading) return undefined;
      verdicts ??= new Map();
      const entry = readEntry(line);
      if (entry && entry[1] > oldest) verdicts.set(entry[0], entry[2]);
    }
  }
  return verdicts;
}

/** `fingerprint` stands for the input, and for every option that could change a verdict. */
export async function openJournal(path: string, fingerprint: string): Promise<Journal> {
  const heading = `emergency-address-check ${fingerprint}`;
  const existed = existsSync(path);
  const earlier = existed ? await readVerdicts(path, heading) : undefined;
  const file = openSync(path, earlier ? 'a' : 'w', OWNER_ONLY);
  appendFileSync(file, earlier ? '\n' : `${heading}\n`);
  return {
    verdicts: earlier ?? new Map(),
    isReplaced: existed && !earlier,
    add: (key, result) => appendFileSync(file, `${JSON.stringify([key, Date.now(), result] satisfies Entry)}\n`),
    close: () => closeSync(file),
    remove: () => rmSync(path, { force: true }),
  };
}
