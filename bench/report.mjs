/** @param {number[]} values @param {number} share */
export const percentile = (values, share) =>
  [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

/**
 * Prints a figure, and fails the run if it is outside its bounds.
 * @param {string} name @param {number} value @param {string} unit @param {{ most?: number, least?: number }} [bounds]
 */
export function report(name, value, unit, { most, least } = {}) {
  const isMissed = Number.isNaN(value) || value > (most ?? Infinity) || value < (least ?? -Infinity);
  const bound = most !== undefined ? ` (at most ${most})` : least !== undefined ? ` (at least ${least})` : '';
  console.log(`${name}: ${Number(value.toPrecision(3))} ${unit}${bound}${isMissed ? '  MISSED' : ''}`);
  if (isMissed) process.exitCode = 1;
}
