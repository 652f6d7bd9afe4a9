// Sends the queries about one settled building, and keeps them within one shared limit. The main one is the "exact
// query": it sends blank each part that the building lacks, so that 40 Ferry Road cannot match 40 West Ferry Road.
import { unitValueOf, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { isSameBuilding } from '../../civic/same-building.js';
import type { Building } from '../../lookup/building.js';
import { extraQueriesOf, type WatchedOptions } from '../options.js';
import type { Outcome, Valid } from '../outcome.js';
import { begin, searchForChosen } from '../search/ask.js';
import { knownBlanksOf } from '../search/exact.js';
import { LIST_PATIENCE_MS, consultList, type Consultation } from '../search/listed.js';
import type { QueryResult } from '../search/query.js';
import { isOutage } from '../search/results.js';
import { search } from '../search/search.js';
import { formOfBuilding, isFound, suggestsItself, type Settled } from './settled.js';

/** The result of `Inquiry.attempt`: the answer to its first query, and the outcome after any follow-up queries. */
export interface Attempt {
  first: QueryResult;
  outcome: Outcome;
}

/** The most queries spent on other ways to write the unit, when a search for the building may still need the rest. */
const MOST_EXTRA_FOR_THE_UNIT = 3;

export const isNotFound = ({ outcome, isFromValidator }: QueryResult): boolean =>
  outcome.kind === 'invalid' && !outcome.elements.length && !isFromValidator;

/** Whether the query may have failed only because the server does not accept blank elements. */
function mayRefuseBlanks({ outcome, accepted, query, isFromValidator, mayBeRefusal }: QueryResult): boolean {
  if (isFromValidator || outcome.kind === 'valid') return false;
  if (outcome.kind === 'unavailable') return Boolean(mayBeRefusal);
  const blamesNoUnit = outcome.fields.includes('unit') && !unitValueOf(query.address);
  return !accepted.length || outcome.fields.includes('street') || blamesNoUnit;
}

export class Inquiry {
  private consultation?: Consultation;

  constructor(
    readonly settled: Settled,
    readonly options: WatchedOptions,
    /** How many queries this check has made. */
    public requests = 0,
  ) {}

  /** How many queries are left after the next one. Negative if even the next one is over the limit. */
  get spare(): number {
    return extraQueriesOf(this.options) - this.requests;
  }

  /** Starts to look the building up in the list, unless that has been started already. */
  consultList(): void {
    const { options, settled } = this;
    if (options.lookup)
      this.consultation ??= consultList(formOfBuilding(settled.address), options, options.onLookUpFailure);
  }

  /** What the list has found within `patience` milliseconds, if it was asked. */
  async listed(patience: number): Promise<Building[]> {
    return (await this.consultation?.within(patience)) ?? [];
  }

  end(): void {
    this.consultation?.cancel();
  }

  /** Sends one query, and then tries the unit in other ways if the answer was not an exact match. */
  private async attempt(knownBlank?: CivicElement[]): Promise<Attempt> {
    const { address, fresh, units, mayBeFiledOtherwise } = this.settled;
    const { spare, options } = this;
    const answered = await begin(searchForChosen({ address, baseline: address, knownBlank }, fresh), {
      ...options,
      maxExtraQueries: spare,
    });
    const maySearchLater = mayBeFiledOtherwise && answered.first.outcome.kind !== 'valid';
    const maxExtraQueries = Math.max(0, Math.min(spare, maySearchLater ? MOST_EXTRA_FOR_THE_UNIT : Infinity));
    const outcome = await search(answered, { ...options, maxExtraQueries }, undefined, units);
    this.requests += answered.client.requests;
    return { first: answered.first, outcome };
  }

  /**
   * Sends one more query, if the limit allows. Returns the match only if the server confirmed the house number and the
   * match has none of the `knownBlank` elements.
   */
  async askOnce(address: CivicAddress, knownBlank: CivicElement[]): Promise<Valid | undefined> {
    if (this.spare < 0) return undefined;
    const task = searchForChosen({ address, baseline: address, knownBlank });
    const { first, client } = await begin(task, { ...this.options, maxExtraQueries: this.spare }, { isGuess: true });
    this.requests += client.requests;
    const { outcome } = first;
    if (outcome.kind !== 'valid' || outcome.precision !== 'address') return undefined;
    return knownBlank.some((element) => outcome.address[element]) ? undefined : outcome;
  }

  private async hasListedTwinInTown(): Promise<boolean> {
    this.consultList();
    const buildings = await this.listed(LIST_PATIENCE_MS.forBuildings);
    const twins = buildings.filter(({ address }) => isSameBuilding(address, this.settled.address));
    return twins.some(({ address }) => address.A3) && twins.some(({ address }) => !address.A3);
  }

  /**
   * Whether to ask again with the municipality (A3) blank, to tell this address from a twin inside a municipality. An
   * address from the list may lack A3 only because the list has no such column. So such an address is asked about again
   * only if the list has it both with and without a municipality.
   */
  private async needsBlankTown({ first, outcome }: Attempt): Promise<boolean> {
    const { address, units, mayBeFiledOtherwise } = this.settled;
    if (address.A3 || first.isFromValidator || this.spare < 0) return false;
    if (outcome.kind === 'valid') {
      // The server added a municipality. It may have matched a twin there because our unit, or our lack of one, fitted
      // none of this building's own records.
      const mayBeTwin = outcome.address.A3 && (units?.length || unitValueOf(address));
      return Boolean(mayBeTwin) && this.hasListedTwinInTown();
    }
    if (isFound(outcome) || !(isNotFound(first) || suggestsItself(outcome, address))) return false;
    const isFromList = this.options.lookup && mayBeFiledOtherwise && units;
    return !isFromList || this.hasListedTwinInTown();
  }

  /** Sends the exact query, in which the parts that the building lacks are blank. */
  async askExactly(): Promise<Attempt> {
    const knownBlank = knownBlanksOf(this.settled.address);
    const exact = await this.attempt(knownBlank);
    if (!(await this.needsBlankTown(exact))) return exact;
    const outOfTown = await this.attempt([...knownBlank, 'A3']);
    return isFound(outOfTown.outcome) || isOutage(outOfTown.first) ? outOfTown : exact;
  }

  /** Sends the exact query. If the server may have refused its blanks, asks once more without them. */
  async askAsFiled(): Promise<Attempt> {
    const exact = await this.askExactly();
    return !isFound(exact.outcome) && mayRefuseBlanks(exact.first) ? this.attempt() : exact;
  }
}
