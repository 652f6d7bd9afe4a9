/** @param {number[]} values @param {number} share */
export const percentile = (values, share) =>
  [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

/**
 * Prints a figure, and fails the run if it is outside its bounds.
 * @param {string} name @param {number} value @param {string} unit
 * @param {{ most?: number, least?: number }} [bounds]
 */
export function report(name, value, unit, bounds = {}) {
  const { most = Infinity, least = -Infinity } = bounds;
  const isMissed = Number.isNaN(value) || value > most || value < least;
  const notes = [
    most < Infinity && `(at most ${most})`,
    least > -Infinity && `(at least ${least})`,
    isMissed && 'MISSED',
  ];
  console.log(`${name}:`, Number(value.toPrecision(3)), unit, ...notes.filter(Boolean));
  if (isMissed) process.exitCode = 1;
}
