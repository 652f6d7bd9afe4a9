// What a visit needs unless it is a pick and a Confirm: a chunk of its own, fetched once that seems likely.
export * from '../check/guessing.js';
export { errorText } from './flow/field-errors.js';
export { roomForUnit } from './flow/replace-unit.js';
export { checkUnpicked, problemsOf, readUnverified } from './flow/unpicked.js';
export { AskCarriedUnit } from './screens/ask-carried-unit.js';
export { AskUnit, UnitAside } from './screens/ask-unit.js';
export { DidYouMean } from './screens/did-you-mean.js';
export { NotCovered } from './screens/not-covered.js';
export { NotFound } from './screens/not-found.js';
export { Problems } from './screens/problems.js';
