// What a check needs beyond one query about a picked building. The widget loads it only then.
export { checkChoice, checkTyped } from './check-typed.js';
export { search } from './search/search.js';
