// A log that cannot be written is no reason to withhold an answer.
import type { LogEntry } from './options.js';

const ignore = () => {};

/** A stream reports a failed write to its callback, and then as an event that ends the process if nobody hears it. */
function outliveFailure(error: Error | null | undefined): void {
  if (error && !process.stdout.listeners('error').includes(ignore)) process.stdout.on('error', ignore);
}

/** Whether `log` throws or rejects, its caller goes on. */
export const harmless =
  <Entry = LogEntry>(log: (entry: Entry) => unknown) =>
  (entry: Entry): void =>
    void (async () => log(entry))().catch(ignore);

export const writeLog = harmless<LogEntry | { time: string; listening: string }>((entry) =>
  process.stdout.write(`${JSON.stringify(entry)}\n`, outliveFailure),
);
