// A route is filed under its number, and is known for one only by the words before it. A slip in those hides it.
import { distance } from '../distance.js';
import { streetType } from '../vocabulary/street-types.js';

// prettier-ignore
const ROUTE_WORDS = [
  'route', 'highway', 'road', 'interstate', 'county', 'state', 'states', 'united', 'town', 'township', 'farm', 'market',
  'rte', 'hwy',
];
const LEAST_LONG_WORD = 7;
const SLIPS = { inAShortWord: 1, inALongWord: 2 };
/** A word that the route's number follows within three words, as "Farm" in "Farm to Market Road 12". */
const BEFORE_A_NUMBER = /\b[a-z]{3,}(?=(?:[ .-]+[a-z]+){0,3}[ .#-]*\d)/gi;

function mendWord(typed: string): string {
  const word = typed.toLowerCase();
  if (ROUTE_WORDS.includes(word) || streetType(word)) return typed;
  const slipsFrom = (known: string) =>
    distance(word, known, known.length < LEAST_LONG_WORD ? SLIPS.inAShortWord : SLIPS.inALongWord);
  const slips = ROUTE_WORDS.map(slipsFrom);
  const least = Math.min(...slips);
  return least < Infinity ? (ROUTE_WORDS[slips.indexOf(least)] ?? typed) : typed;
}

/** The X of "Tolley's X Rd" and of "X-Roads", but not that of "12 X St". */
const X_FOR_CROSS = /(?<= )x[ .-]*(?=r(oa)?ds?\b)/i;

/** "493 US route 2" for "493 US Rotue 2", and "Cross Rd" for "X Rd". Other text comes back as it is. */
export const mendRouteWords = (text: string): string =>
  text.replace(BEFORE_A_NUMBER, mendWord).replace(X_FOR_CROSS, 'Cross ');
