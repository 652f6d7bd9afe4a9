// What it takes to pick an address and confirm it: a chunk of its own, fetched when the form is first touched.
export { causeWithout } from '../civic/cause.js';
export { readPastedAddress, spreadWholeAddress } from '../entry/whole-address.js';
export { lookUpBuildings } from '../lookup/client.js';
export { isUnitCarried } from './flow/carried-unit.js';
export { createChecker } from './flow/create-checker.js';
export { pressKey } from './flow/combobox-keys.js';
export { decisionsIn } from './flow/decisions.js';
export { foresee, guessingIfLoaded } from './flow/load-guessing.js';
export { LookUps, reportBadNear } from './flow/look-ups.js';
export { countiesFor } from './flow/read-form.js';
export { fieldsFor, toSuggestions } from './flow/suggestions.js';
export { default as laterMessages } from './messages/en-later.js';
export { News } from './parts/news.js';
export { SuggestionList } from './parts/suggestion-list.js';
export { Confirm } from './screens/confirm.js';
