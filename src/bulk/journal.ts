import {
  appendFileSync,
  closeSync,
  createReadStream,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  rmSync,
} from 'node:fs';
import type { AddressRecord } from '../check/record/record.js';
import { linesOf } from '../tables/files/lines.js';
import { DAY_MS } from './flags.js';
import { OWNER_ONLY } from './outputs.js';
import type { RowResult } from './result.js';

// The verdicts so far, one JSON line each, so that a run that was stopped can go on. The first line says whose they are.

/** Long enough for a slow run over a weekend, and too short for next month's check to be answered from this one's. */
const DAYS_KEPT = 7;

type Line = [key: string, time: number, result: RowResult, record?: AddressRecord];
/** Records are large, so they stay in the file, and only the bytes that each line spans are remembered. */
type Spans = Map<string, [start: number, length: number]>;

export interface Journal {
  /** By the key of their question. */
  verdicts: Map<string, RowResult>;
  /** Whether there was one of another input, or of other options. */
  isReplaced: boolean;
  add(key: string, result: RowResult, record?: AddressRecord): void;
  /** Only if it was opened for records. */
  recordOf(key: string): AddressRecord | undefined;
  close(): void;
}

function readLine(line: string): Line | undefined {
  try {
    return JSON.parse(line) as Line;
  } catch {
    // The run was killed in the middle of this line.
    return undefined;
  }
}

/** Undefined if the journal is another run's. */
async function readVerdicts(path: string, heading: string, spans?: Spans): Promise<Map<string, RowResult> | undefined> {
  const oldest = Date.now() - DAYS_KEPT * DAY_MS;
  let verdicts: Map<string, RowResult> | undefined;
  let next = 0;
  // As Latin-1, a line is as long as its bytes, even if it was cut off within a character.
  for await (const lines of linesOf(createReadStream(path, 'latin1'))) {
    for (const line of lines) {
      if (!verdicts && line !== heading) return undefined;
      verdicts ??= new Map();
      const start = next;
      next += line.length + 1;
      const noted = readLine(Buffer.from(line, 'latin1').toString());
      if (!noted || noted[1] <= oldest) continue;
      const [key, , result, record] = noted;
      if (spans && result.result === 'valid' && !record) continue;
      verdicts.set(key, result);
      if (record) spans?.set(key, [start, line.length]);
    }
  }
  return verdicts;
}

/** `fingerprint` stands for the input, and for every option that could change a verdict. */
export async function openJournal(path: string, fingerprint: string, isForRecords: boolean): Promise<Journal> {
  const heading = `emergency-address-check ${fingerprint}`;
  const spans: Spans | undefined = isForRecords ? new Map() : undefined;
  const existed = existsSync(path);
  const earlier = existed ? await readVerdicts(path, heading, spans) : undefined;
  if (!earlier) rmSync(path, { force: true });
  const file = openSync(path, 'a+', OWNER_ONLY);
  appendFileSync(file, earlier ? '\n' : `${heading}\n`);
  return {
    verdicts: earlier ?? new Map(),
    isReplaced: existed && !earlier,
    add(key, result, record) {
      const noted: Line = record ? [key, Date.now(), result, record] : [key, Date.now(), result];
      const line = `${JSON.stringify(noted)}\n`;
      if (record) spans?.set(key, [fstatSync(file).size, Buffer.byteLength(line)]);
      appendFileSync(file, line);
    },
    recordOf(key) {
      const [start, length] = spans?.get(key) ?? [];
      if (!length) return undefined;
      const line = Buffer.alloc(length);
      readSync(file, line, { position: start });
      return (JSON.parse(line.toString()) as Line)[3];
    },
    close: () => closeSync(file),
  };
}
