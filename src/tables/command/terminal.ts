// Prints a command's notices and progress to standard error.

export interface Listener {
  notice(text: string): void;
  /** Clears the line of progress. */
  finish(): void;
  progress(text: string, isNewStage?: boolean): void;
}

const { stderr } = process;
/** A terminal's progress line is redrawn in place, but a log gains a line each time, so a log is updated less often. */
const PROGRESS_EVERY_MS = stderr.isTTY ? 200 : 5000;
const ERASE_LINE = stderr.isTTY ? '\r\x1b[K' : '';

export function createListener(): Listener {
  const said = new Set<string>();
  let shownAt = performance.now();
  return {
    notice(text) {
      if (!said.has(text)) stderr.write(`${ERASE_LINE}${text}\n`);
      said.add(text);
    },
    finish: () => void stderr.write(ERASE_LINE),
    progress(text, isNewStage) {
      if (!isNewStage && performance.now() - shownAt < PROGRESS_EVERY_MS) return;
      shownAt = performance.now();
      stderr.write(`${ERASE_LINE}${text}${stderr.isTTY ? '' : '\n'}`);
    },
  };
}
