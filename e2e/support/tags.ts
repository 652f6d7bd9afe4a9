// Playwright takes a word that starts with @ in a title for a tag. playwright.config.ts sorts tests into projects by them.

export const REACT = 'React';
/** The element's run of a scenario that React runs too. It is left to CI, unless it is `ON_BOTH_BUILDS`. */
export const ELEMENT = '@element';
/** `npm test` runs this scenario on the element too, because Preact or the element's wrapper could break it alone. */
export const ON_BOTH_BUILDS = { tag: '@both-builds' };
/** It takes seconds, and is about a command, a guide or the demo and not the widget, so it is left to CI. */
export const SLOW = { tag: '@slow' };
