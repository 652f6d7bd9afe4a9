import { readFileSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { ListError } from '../tables/files/table.js';

/** A run touches its lock this often, and one that has been silent far longer is dead. */
const HEARTBEAT_MS = 10_000;
const SILENCE_MS = 120_000;
/** A lock is empty only for an instant, unless the disk was full. */
const EMPTY_FOR_MS = 2000;

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

export const lockPath = (output: string): string => `${output}.lock`;

/** A run that was killed leaves its lock behind. */
function isAbandoned(path: string): boolean {
  try {
    const [pid, host] = readFileSync(path, 'utf8').split(' ');
    const age = Date.now() - statSync(path).mtimeMs;
    // A container may come back under another host name.
    if (host !== hostname()) return age > (host ? SILENCE_MS : EMPTY_FOR_MS);
    // In a container, every run has the same number.
    if (Number(pid) === process.pid) return true;
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

function whyNotLocked(flag: string, output: string, code?: string): string {
  if (code === 'EEXIST')
    return `Another run is writing ${output}. Wait for it to end. If there is none, delete ${lockPath(output)}.`;
  const isFull = code === 'ENOSPC' || code === 'EDQUOT';
  return `${flag} ${output} ${isFull ? 'is on a disk that is full' : 'is not in a folder that exists and can be written to'}.`;
}

/** Keeps other runs from writing `output`, until the function that it returns is called or the process exits. */
export function lockOutput(flag: string, output: string): () => void {
  const path = lockPath(output);
  if (isAbandoned(path)) rmSync(path, { force: true });
  try {
    writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' });
  } catch (cause) {
    // On a full disk, the file is created and cannot be filled.
    if ((cause as NodeJS.ErrnoException).syscall === 'write') rmSync(path, { force: true });
    throw new ListError(whyNotLocked(flag, output, codeOf(cause)), { cause });
  }
  const heartbeat = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  function unlock() {
    clearInterval(heartbeat);
    process.off('exit', unlock);
    rmSync(path, { force: true });
  }
  process.on('exit', unlock);
  return unlock;
}
