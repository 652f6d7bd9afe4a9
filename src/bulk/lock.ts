import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { ListError } from '../tables/files/table.js';

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

export const lockPath = (output: string): string => `${output}.lock`;

/** A run that was killed leaves its lock behind. Of a run on another machine, there is no telling. */
function isAbandoned(path: string): boolean {
  try {
    const [pid, host] = readFileSync(path, 'utf8').split(' ');
    if (host !== hostname()) return false;
    // In a container, every run has the same number.
    if (Number(pid) === process.pid) return true;
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Keeps other runs from writing `output`, until the function that it returns is called. */
export function lockOutput(flag: string, output: string): () => void {
  const path = lockPath(output);
  if (isAbandoned(path)) rmSync(path, { force: true });
  try {
    writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' });
  } catch (cause) {
    throw new ListError(
      codeOf(cause) === 'EEXIST'
        ? `Another run is writing ${output}. Wait for it to end. If there is none, delete ${path}.`
        : `${flag} ${output} is not in a folder that exists and can be written to.`,
      { cause },
    );
  }
  return () => rmSync(path, { force: true });
}
