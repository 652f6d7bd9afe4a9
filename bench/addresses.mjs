// Invented addresses whose names and numbers repeat as real ones do: a few of each are very common.
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';

const COMMON = `Main Oak Park Maple Pine Cedar Elm Washington Lake Hill Walnut Church Spring Ridge River Lincoln Mill
Sunset Jackson Highland Willow Jefferson Center Forest Meadow Chestnut Franklin School Cherry Hickory`.split(/\s/);
const STARTS = 'b br c ch cl d f g gr h j k l m n p r s sh st t v w'.split(' ');
const MIDDLES = 'a e i o u ar er or an en in on ea oo al el'.split(' ');
const ENDS = 'ton wood ley field son ford dale er by man brook view ville ing more worth'.split(' ');
const TYPES = 'Street Street Road Road Road Avenue Drive Drive Lane Court Way Circle Place'.split(' ');
const DIRECTIONS = ['North', 'South', 'East', 'West'];
const STATES = 'OH PA NY MI IL IN GA NC VA TN MO WI MN TX'.split(' ');
const DISTINCT_NAMES = 400_000;
const STREETS_A_ZIP = 300;
const FIRST_ZIP = 10_001;
export const COLUMNS = [
  'A1',
  'A2',
  'A3',
  'PCN',
  'PC',
  'PRD',
  'RD',
  'STS',
  'HNO',
  'UNIT_VALUE',
  'latitude',
  'longitude',
];
/** A point inside each of the states. */
// prettier-ignore
const CENTRES = [[40, -83], [41, -78], [43, -75], [43, -85], [40, -89], [40, -86], [33, -83], [36, -79], [38, -78], [36, -86], [38, -92], [44, -90], [46, -94], [31, -99]];

/** A seeded generator of numbers from 0 up to 1. @param {number} seed */
export const randomFrom = (seed) => () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;

/** @param {number} rank */
function wordOf(rank) {
  const random = randomFrom(Math.imul(rank, 2_654_435_761));
  /** @param {string[]} list */
  const any = (list) => list[Math.floor(random() * list.length)];
  const word = [STARTS, MIDDLES, ...(random() < 0.7 ? [STARTS, MIDDLES] : []), ENDS].map(any).join('');
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** @param {number} count @returns {Generator<Record<string, string>>} */
export function* addresses(count) {
  const random = randomFrom(5222);
  /** @param {string[]} list */
  const any = (list) => list[Math.floor(random() * list.length)] ?? '';
  /** Zipf's law: rank 10 is ten times as common as rank 100. @param {number} most */
  const zipf = (most) => Math.floor(most ** random()) - 1;
  let made = 0;
  for (let zip = 0, town = 0; ; zip++, town += Number(random() < 0.6)) {
    const name = wordOf(DISTINCT_NAMES + town);
    const place = {
      A1: STATES[(town >> 6) % STATES.length] ?? '',
      A2: `${wordOf(town >> 3)} County`,
      A3: name,
      PCN: name,
    };
    const [north = 0, east = 0] = CENTRES[(town >> 6) % STATES.length] ?? [];
    const taken = new Set();
    while (taken.size < STREETS_A_ZIP) {
      const rank = zipf(DISTINCT_NAMES);
      const street = { PRD: random() < 0.15 ? any(DIRECTIONS) : '', RD: COMMON[rank] ?? wordOf(rank), STS: any(TYPES) };
      if (taken.size === taken.add(Object.values(street).join()).size) continue;
      let number = 100 * zipf(100);
      for (let houses = 2 + zipf(100); houses > 0; houses--) {
        number += 1 + zipf(12);
        for (let units = random() < 0.02 ? 2 + zipf(40) : 1, unit = 1; unit <= units; unit++) {
          if (made++ === count) return;
          yield {
            ...place,
            PC: String(FIRST_ZIP + zip),
            ...street,
            HNO: String(number),
            latitude: (north + (zip % 10) / 10 + taken.size / 5000).toFixed(6),
            longitude: (east + (town % 10) / 10 + number / 200_000).toFixed(6),
            UNIT_VALUE: units > 1 ? String(unit) : '',
          };
        }
      }
    }
  }
}

/** Writes them as CSV, and gives an even sample. @param {string} path @param {number} count @param {number} samples */
export async function writeAddresses(path, count, samples) {
  const file = createWriteStream(path);
  const sample = [];
  let [text, row] = [`${COLUMNS.join()}\n`, 0];
  for (const address of addresses(count)) {
    if (row++ % Math.floor(count / samples) === 0) sample.push(address);
    text += `${COLUMNS.map((column) => address[column]).join()}\n`;
    if (row % 10_000) continue;
    if (!file.write(text)) await once(file, 'drain');
    text = '';
  }
  await once(file.end(text), 'close');
  return sample;
}
