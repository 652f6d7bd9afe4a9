import { counted } from '../tables/command/counted.js';

const UNITS_MS = { hour: 3_600_000, minute: 60_000, second: 1000 };
/** "90 minutes" says more than "2 hours". */
const FEWEST_OF_A_UNIT = 2;

export function describeDuration(milliseconds: number): string {
  const fitting = Object.entries(UNITS_MS).find(([, length]) => milliseconds >= FEWEST_OF_A_UNIT * length);
  const [unit, length] = fitting ?? ['second', UNITS_MS.second];
  return counted(Math.max(1, Math.round(milliseconds / length)), unit);
}

/** Gives a function to call for each address that is done, which says how far the run has come. */
export function trackProgress(total: number, doneBefore: number): () => string {
  const start = performance.now();
  let done = doneBefore;
  return () => {
    done += 1;
    const left = ((performance.now() - start) / (done - doneBefore)) * (total - done);
    const share = `${done.toLocaleString('en')} of ${counted(total, 'address', 'addresses')}`;
    return `Checked ${share}, with about ${describeDuration(left)} left`;
  };
}
