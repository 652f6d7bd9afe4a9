// No server covers less than a county, so the rows of one county are answered or fail together.
import { cityOf, type CivicAddress } from '../civic/address.js';
import { remembering } from '../civic/remember.js';
import { countryOf } from '../entry/country.js';
import { readPlaceFields } from '../entry/place-fields.js';
import { withCounty } from '../entry/places.js';
import { readTyped } from '../entry/read-typed.js';
import type { SubscriberQuestion } from './subscriber.js';

const MOST_PLACES_REMEMBERED = 50_000;

const countyOf = remembering(async (json) => {
  const { country, A1, A2 } = (await withCounty(JSON.parse(json) as CivicAddress)).address;
  return [country, A1, A2].join('/').toLowerCase();
}, MOST_PLACES_REMEMBERED);

function placeOf(question: SubscriberQuestion): CivicAddress {
  if ('stored' in question) return question.stored.address;
  const { typed } = question;
  // Reading a street takes time, and is needed only where the place stands in the same cell.
  if (!typed.region) return readTyped(typed).address;
  return { country: typed.country, ...readPlaceFields(typed, countryOf(typed.country)) };
}

/** The keys, grouped by their question's county. Each question is given as JSON. */
export async function groupByArea(keys: string[], questions: Map<string, string>): Promise<string[][]> {
  const groups = new Map<string, string[]>();
  for (const key of keys) {
    const place = placeOf(JSON.parse(questions.get(key) as string) as SubscriberQuestion);
    const { country, A1, A2, PC } = place;
    const area = await countyOf(JSON.stringify({ country, A1, A2, PC, PCN: cityOf(place) }));
    if (!groups.get(area)?.push(key)) groups.set(area, [key]);
  }
  return [...groups.values()];
}
