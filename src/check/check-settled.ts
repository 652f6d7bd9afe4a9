// The check of a building that the person has settled on: a pick, a suggestion or a stored record.
import { INDOOR_ELEMENTS, unitValueOf, type Change, type CivicAddress, type CivicElement } from '../civic/address.js';
import { sameValue } from '../civic/compare.js';
import { changeOf, diffAddresses } from '../civic/diff.js';
import { toPostalAddress } from '../civic/postal.js';
import { isSameBuilding } from '../civic/same-building.js';
import { omit } from '../civic/subsets.js';
import { withCounty } from '../entry/places.js';
import type { TypedAddress } from '../entry/typed.js';
import { checkTyped } from './check-typed.js';
import { extraQueriesOf, type WatchedOptions } from './options.js';
import { listedFacts, mapCandidates, type Candidate, type Invalid, type Outcome } from './outcome.js';
import { withNumberProved } from './prove-number.js';
import { begin, searchForChosen } from './search/ask.js';
import { lackingParts } from './search/exact.js';
import { LIST_PATIENCE_MS, consultList, type Consultation } from './search/listed.js';
import type { QueryResult } from './search/query.js';
import { isOutage } from './search/results.js';
import { search } from './search/search.js';

/** `address` is the building with the person's indoor elements, and `changes` are what stays marked. */
export interface Settled extends Candidate {
  /**
   * The person's own words for the unit, floor and note. The last check holds the answer to them.
   * Absent where they have already accepted the address's indoor elements.
   */
  indoorWords?: string;
  /** It comes from the list or a stored record, so the server may file it otherwise. */
  mayBeFiledOtherwise?: boolean;
}

/** Enough to try the person's unit in a few ways, and still leave room for a search. */
const MOST_EXTRA_FOR_THE_UNIT = 3;
const FULL_COUNTY_NAME = / (county|parish|borough|census area|municipio|municipality|city)$/i;
/** A suggestion that only leaves these out is no other address. */
const OFTEN_LEFT_OUT: CivicElement[] = ['A2', 'PCE', 'HNC'];
const TOWN: CivicElement[] = ['A2', 'A3'];

const ambiguous = (): Invalid => ({ kind: 'invalid', fields: ['street'], elements: [], isAmbiguous: true });

/** A candidate with a precision is this building, validated, with something that the last check doubts. */
const isFound = (outcome: Outcome) =>
  outcome.kind === 'valid' || (outcome.kind === 'similar' && Boolean(outcome.candidates[0]?.precision));

const isSameAddress = (asked: CivicAddress, other: CivicAddress) =>
  diffAddresses(asked, other).every(({ kind, element }) => kind === 'removed' && OFTEN_LEFT_OUT.includes(element));

const suggestsItself = (outcome: Outcome, asked: CivicAddress) =>
  outcome.kind === 'similar' && outcome.candidates.some(({ address }) => isSameAddress(asked, address));

const isNotFound = ({ outcome, isFromValidator }: QueryResult) =>
  outcome.kind === 'invalid' && !outcome.elements.length && !isFromValidator;

/** Whether the empty elements may be what the server objects to. */
function mayRefuseEmpties({ outcome, accepted, query, isFromValidator, mayBeRefusal }: QueryResult): boolean {
  if (isFromValidator || outcome.kind === 'valid') return false;
  if (outcome.kind === 'unavailable') return Boolean(mayBeRefusal);
  const blamesNoUnit = outcome.fields.includes('unit') && !unitValueOf(query.address);
  return !accepted.length || outcome.fields.includes('street') || blamesNoUnit;
}

/** Lists often lack the county, or its last word. A county that came from the server is left as it is. */
async function withFiledCounty({ address, units, mayBeFiledOtherwise }: Settled): Promise<CivicAddress> {
  const needsTable = !address.A2 || (units && !FULL_COUNTY_NAME.test(address.A2));
  return mayBeFiledOtherwise && needsTable ? (await withCounty(address)).address : omit(address);
}

function formOf({ address, indoorWords }: Settled): TypedAddress {
  const { street, unit, city, region, postalCode, country } = toPostalAddress(address);
  return { street, unit: indoorWords ?? unit, city, region, postalCode, country, county: address.A2 };
}

/** The queries about one settled building. They share a budget. */
class Inquiry {
  private requests = 0;
  private consultation?: Consultation;

  constructor(
    private readonly settled: Settled,
    private readonly address: CivicAddress,
    private readonly options: WatchedOptions,
  ) {}

  /** How many queries may follow the next one. Negative when there may be no next one. */
  get spare(): number {
    return extraQueriesOf(this.options) - this.requests;
  }

  /** Starts the look-up, once. */
  list(): Consultation | undefined {
    const { options, settled } = this;
    if (options.lookup) this.consultation ??= consultList(formOf(settled), options, options.onLookUpFailure);
    return this.consultation;
  }

  end(): void {
    this.consultation?.cancel();
  }

  /** One query, and then the unit in other ways if its answer calls for that. */
  private async attempt(lacking?: CivicElement[]): Promise<{ first: QueryResult; outcome: Outcome }> {
    const { address, settled, options } = this;
    const most = settled.mayBeFiledOtherwise ? MOST_EXTRA_FOR_THE_UNIT : Infinity;
    const maxExtraQueries = Math.max(0, Math.min(this.spare, most));
    const begun = await begin(
      searchForChosen({ address, baseline: address, lacking }, settled.indoorWords, settled.changes),
      options,
    );
    const doors = { units: settled.units, isAccepted: settled.indoorWords === undefined };
    const outcome = await search(begun, { ...options, maxExtraQueries }, undefined, doors);
    this.requests += begun.client.requests;
    return { first: begun.first, outcome };
  }

  private async hasListedTwinInTown(): Promise<boolean> {
    const buildings = (await this.list()?.within(LIST_PATIENCE_MS.forBuildings)) ?? [];
    const twins = buildings.filter(({ address }) => isSameBuilding(address, this.address));
    return twins.some(({ address }) => address.A3) && twins.some(({ address }) => !address.A3);
  }

  /** A list may simply have no column for the municipality, so its absence is asserted only against a twin. */
  private async needsEmptyTown(first: QueryResult, outcome: Outcome): Promise<boolean> {
    const { address, settled, options } = this;
    if (address.A3 || first.isFromValidator || this.spare < 0) return false;
    if (outcome.kind === 'valid') {
      // Where the unit fits none of this building's records, the twin's may have been the only match.
      const mayBeTwin = outcome.address.A3 && (settled.units?.length || unitValueOf(address));
      return Boolean(mayBeTwin) && this.hasListedTwinInTown();
    }
    if (isFound(outcome) || !(isNotFound(first) || suggestsItself(outcome, address))) return false;
    const isFromList = options.lookup && settled.mayBeFiledOtherwise && settled.units;
    return !isFromList || this.hasListedTwinInTown();
  }

  private async askAsFiled(): Promise<{ first: QueryResult; outcome: Outcome }> {
    const lacking = lackingParts(this.address);
    const exact = await this.attempt(lacking);
    if (await this.needsEmptyTown(exact.first, exact.outcome)) {
      const outOfTown = await this.attempt([...lacking, 'A3']);
      if (isFound(outOfTown.outcome) || isOutage(outOfTown.first)) return outOfTown;
    }
    return !isFound(exact.outcome) && mayRefuseEmpties(exact.first) ? this.attempt() : exact;
  }

  /** The server may split the street, or name the place, in another way. No word of the street may become a unit. */
  private async searchAsText(otherwise: Outcome): Promise<Outcome> {
    const { address, settled, options } = this;
    const outcome = await checkTyped(formOf(settled), { ...options, maxExtraQueries: this.spare });
    const gainsUnit = (found: Candidate) => unitValueOf(found.address) && !unitValueOf(address);
    if (outcome.kind === 'incomplete' || (outcome.kind === 'valid' && gainsUnit(outcome))) return otherwise;
    // The text names no municipality beside the postal city, so a search cannot mark that it found another.
    return mapCandidates(outcome, (found) => {
      const towns = diffAddresses(address, found.address).filter(({ element }) => TOWN.includes(element));
      return { changes: [...found.changes.filter(({ element }) => !TOWN.includes(element)), ...towns] };
    });
  }

  async outcome(): Promise<Outcome> {
    const { address, settled } = this;
    const { first, outcome } = await this.askAsFiled();
    // Only the person's own words can make a question of the very address that was asked.
    const isAboutWords = isFound(outcome) && settled.indoorWords !== undefined;
    if (suggestsItself(outcome, address) && !isAboutWords) return ambiguous();
    if (isFound(outcome)) return outcome;
    const isDenied = outcome.kind === 'invalid' && isNotFound(first);
    if (!settled.mayBeFiledOtherwise) return isDenied ? { ...outcome, isAmbiguous: true } : outcome;
    const isOut = outcome.kind === 'unavailable' && !outcome.isNotCovered;
    // A validator would only be asked the same again.
    if (isOut || first.isFromValidator || this.spare < 0) return outcome;
    const searched = await this.searchAsText(outcome);
    return suggestsItself(searched, address) ? ambiguous() : searched;
  }
}

/** What was marked stays marked, and is still measured from what the person first gave. */
function carriedChanges({ address, changes }: Settled, found: Candidate): Change[] {
  const carried = changes.flatMap((change) => {
    const { element, from } = change;
    const to = found.address[element];
    if (to === address[element]) return change;
    return sameValue(element, from, to) ? [] : changeOf(element, from, to);
  });
  const isFresh = ({ element }: Change) => carried.every((change) => change.element !== element);
  return [...carried, ...found.changes.filter(isFresh)];
}

/** Validates that very building. Its street is sent as it stands, and it is never offered back as a suggestion. */
export async function checkSettled(settled: Settled, options: WatchedOptions): Promise<Outcome> {
  options.signal?.throwIfAborted();
  const address = await withFiledCounty(settled);
  const inquiry = new Inquiry(settled, address, options);
  try {
    // A record keeps the list's point, but not its units.
    const hasListedFacts = settled.units ?? (settled.point && !settled.mayBeFiledOtherwise);
    const list = hasListedFacts ? undefined : inquiry.list();
    const outcome = await inquiry.outcome();
    const isExact = outcome.kind === 'valid' && outcome.precision === 'address';
    const patience = isExact ? LIST_PATIENCE_MS.afterAMatch : LIST_PATIENCE_MS.forBuildings;
    const listed = list && isFound(outcome) ? await list.within(patience) : [];
    // A twin in a municipality counts as the same building as one in none, so the closer of them goes first.
    const inTown = listed.filter((each) => !each.isUnlisted && sameValue('A3', each.address.A3, address.A3));
    const own = { address: omit(address, INDOOR_ELEMENTS), units: settled.units, point: settled.point };
    const informed = mapCandidates(outcome, (found) => ({
      changes: carriedChanges(settled, found),
      ...listedFacts(found, [...inTown, ...listed]),
      ...listedFacts(found, [own]),
    }));
    return inquiry.spare < 0 ? informed : await withNumberProved(informed, options);
  } finally {
    inquiry.end();
  }
}
