import type { LogEntry } from './options.js';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: Uint8Array | string;
}

/** A reply, with what the log is to say of it. */
export type Handled = Reply & { log: Omit<LogEntry, 'time' | 'status' | 'ms'> };
