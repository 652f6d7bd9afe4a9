import { readFile } from 'node:fs/promises';
import { report } from './report.mjs';

/** Linux's count of CPU time that a virtual machine's host withheld, and of all CPU time. */
async function cpuTicks() {
  const ticks = (await readFile('/proc/stat', 'utf8').catch(() => '')).match(/\d+/g)?.slice(0, 8).map(Number) ?? [];
  return { stolen: ticks[7] ?? 0, all: ticks.reduce((sum, each) => sum + each, 0) };
}

/** Resolves to a function that reports the share withheld since. The slowdown multiplies it, so it decides the tail. */
export async function watchStolenTime() {
  const before = await cpuTicks();
  return async () => {
    const { stolen, all } = await cpuTicks();
    if (all) report('  CPU withheld by the host', (100 * (stolen - before.stolen)) / (all - before.all), '%');
  };
}
