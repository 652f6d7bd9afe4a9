// Asks the list, and then the server, whether the words of a note fit another record.
import {
  INDOOR_ELEMENTS,
  STREET_ELEMENTS,
  cityOf,
  elementsOf,
  type CivicAddress,
  type CivicElement,
} from '../../civic/address.js';
import { sameValue } from '../../civic/compare.js';
import { spokenStreet } from '../../civic/format.js';
import { inFull, plainWords } from '../../civic/street/key.js';
import { omit, pick } from '../../civic/subsets.js';
import { countryOf } from '../../entry/country.js';
import { NO_HINTS, withCounty } from '../../entry/places.js';
import type { Building } from '../../lookup/building.js';
import { extraQueriesOf, type WatchedOptions } from '../options.js';
import { listedFacts, type Candidate } from '../outcome.js';
import { begin } from '../search/ask.js';
import { LIST_PATIENCE_MS, consultList } from '../search/listed.js';
import type { QueryResult } from '../search/query.js';
import { isOutage } from '../search/results.js';
import { formOfBuilding } from '../settled/settled.js';
import { PLACE_NAMES, isOfPlace, type OtherMeaning } from './other-meanings.js';

export const MOST_QUERIES_ABOUT_A_NOTE = 2;
const MOST_LOOK_UPS = 4;

/** What the list and the server say about one possible meaning of a note. */
export interface Finding {
  meaning: OtherMeaning;
  /** The official building that the note would point to if it had this meaning. Absent if none was found. */
  found?: Omit<Candidate, 'changes'>;
  /** True if the query failed, so that this meaning is still possible. */
  isUnanswered?: boolean;
}

export const nameOfPlace = ({ building }: OtherMeaning): string | undefined => building.A5 ?? cityOf(building);

export const liesIn = (address: CivicAddress, name?: string): boolean =>
  PLACE_NAMES.some((element) => address[element] && sameValue('A3', address[element], name));

const wordsOfStreet = (address: CivicAddress) => inFull(plainWords(spokenStreet(address)));

/** Whether `address` has the house number that the note would point to, and every word of that street's name. */
export function isOnMeantLine(address: CivicAddress, { building }: OtherMeaning): boolean {
  const words = wordsOfStreet(address);
  return sameValue('HNO', address.HNO, building.HNO) && wordsOfStreet(building).every((word) => words.includes(word));
}

/** The listed building has the number, the street and the place that the note would mean. */
function fits(meaning: OtherMeaning, { address, isUnlisted }: Building): boolean {
  const { building } = meaning;
  const isOnLine = isOnMeantLine(address, meaning);
  const isInCode = address.PC && sameValue('PC', address.PC, building.PC);
  return !isUnlisted && isOnLine && (liesIn(address, nameOfPlace(meaning)) || Boolean(!isOfPlace(meaning) && isInCode));
}

async function lookUp({ building }: OtherMeaning, options: WatchedOptions): Promise<Building[]> {
  const list = consultList(formOfBuilding(building), options, options.onLookUpFailure);
  try {
    return await list.within(LIST_PATIENCE_MS.forBuildings);
  } finally {
    list.cancel();
  }
}

const askOnce = async (address: CivicAddress, isGuess: boolean, options: WatchedOptions): Promise<QueryResult> => {
  const task = { address, baseline: address, country: countryOf(address.country ?? ''), hints: NO_HINTS };
  return (await begin(task, { ...options, maxExtraQueries: 0 }, { isGuess })).first;
};

/** The elements that the server must accept before its match counts as evidence for this meaning of the note. */
const elementsFor = (meaning: OtherMeaning): CivicElement[] =>
  elementsOf(pick(meaning.building, isOfPlace(meaning) ? ['RD', ...PLACE_NAMES] : STREET_ELEMENTS));

function findingFrom(result: QueryResult, meaning: OtherMeaning, listed?: Building): Finding {
  const { outcome, accepted } = result;
  if (outcome.kind !== 'valid') return { meaning, isUnanswered: isOutage(result) };
  const needed: CivicElement[] = listed ? ['RD'] : elementsFor(meaning);
  if (!needed.every((element) => accepted.includes(element))) return { meaning };
  const found = { address: omit(outcome.address, INDOOR_ELEMENTS), precision: outcome.precision, changes: [] };
  return { meaning, found: { ...found, ...listedFacts(found, listed ? [listed] : []) } };
}

/**
 * Some servers report a name as valid without checking it. This repeats the query with a made-up town or street, and
 * returns true if the server accepts that too. Its match for the real name then proves nothing.
 */
async function acceptsAnyName(meaning: OtherMeaning, options: WatchedOptions): Promise<boolean> {
  const { building } = meaning;
  const ofPlace = isOfPlace(meaning) ? PLACE_NAMES : [];
  const element = ofPlace.find((each) => building[each] === nameOfPlace(meaning)) ?? 'RD';
  const madeUp = `${[...(building[element] ?? '')].reverse().join('')}x`;
  const { outcome } = await askOnce({ ...building, [element]: madeUp }, true, options);
  return outcome.kind === 'valid';
}

/** Looks for a record that fits each meaning. `options.maxExtraQueries` is how many queries are left. */
export async function findOtherRecords(meanings: OtherMeaning[], options: WatchedOptions): Promise<Finding[]> {
  const lookedUp = meanings.slice(0, options.lookup ? MOST_LOOK_UPS : 0);
  const lists = await Promise.all(lookedUp.map((each) => lookUp(each, options)));
  // A list that returned any building covers this area, so a meaning that is missing from it is not worth a query. A
  // meaning that names a known town is still queried, because that town may lie outside the list's area.
  const isCovered = lists.some((buildings) => buildings.length > 0);
  const questions = meanings
    .map((meaning, at) => ({ meaning, listed: lists[at]?.find((building) => fits(meaning, building)) }))
    .filter(({ meaning, listed }) => listed ?? (meaning.isKnownPlace || !isCovered))
    .sort((a, b) => Number(Boolean(b.listed)) - Number(Boolean(a.listed)));

  const findings: Finding[] = [];
  let left = Math.min(MOST_QUERIES_ABOUT_A_NOTE, extraQueriesOf(options));
  for (const { meaning, listed } of questions) {
    if (left <= 0) break;
    const building = listed ? { ...pick(meaning.building, ['country', 'A1']), ...listed.address } : meaning.building;
    const result = await askOnce((await withCounty(building)).address, !listed, options);
    left -= 1;
    const finding = findingFrom(result, meaning, listed);
    const needsControl = finding.found && !listed && !meaning.isKnownPlace && !result.isCompleted && left > 0;
    if (needsControl) left -= 1;
    if (!needsControl || !(await acceptsAnyName(meaning, options))) findings.push(finding);
  }
  return findings;
}
