// The exact query about one settled building, and the few that its answer may call for. They share a budget.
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

/** An outcome, and the answer to the query that led to it. */
export interface Attempt {
  first: QueryResult;
  outcome: Outcome;
}

/** Enough to try the person's unit in a few ways, and still leave room for a search. */
const MOST_EXTRA_FOR_THE_UNIT = 3;

export const isNotFound = ({ outcome, isFromValidator }: QueryResult): boolean =>
  outcome.kind === 'invalid' && !outcome.elements.length && !isFromValidator;

/** Whether the empty elements may be what the server objects to. */
function mayRefuseEmpties({ outcome, accepted, query, isFromValidator, mayBeRefusal }: QueryResult): boolean {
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

  /** How many queries may follow the next one. Negative when there may be no next one. */
  get spare(): number {
    return extraQueriesOf(this.options) - this.requests;
  }

  /** Starts the look-up, once. */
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

  /** One query, and then the unit in other ways if its answer calls for that. */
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

  /** One more query, if there is room for it. Gives the answer only if it confirms the number, and adds no door. */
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

  /** A list may simply have no column for the municipality, so its absence is asserted only against a twin. */
  private async needsEmptyTown({ first, outcome }: Attempt): Promise<boolean> {
    const { address, units, mayBeFiledOtherwise } = this.settled;
    if (address.A3 || first.isFromValidator || this.spare < 0) return false;
    if (outcome.kind === 'valid') {
      // Where the unit fits none of this building's records, the twin's may have been the only match.
      const mayBeTwin = outcome.address.A3 && (units?.length || unitValueOf(address));
      return Boolean(mayBeTwin) && this.hasListedTwinInTown();
    }
    if (isFound(outcome) || !(isNotFound(first) || suggestsItself(outcome, address))) return false;
    const isFromList = this.options.lookup && mayBeFiledOtherwise && units;
    return !isFromList || this.hasListedTwinInTown();
  }

  /** Asks with the parts that the building lacks sent as empty. */
  async askExactly(): Promise<Attempt> {
    const knownBlank = knownBlanksOf(this.settled.address);
    const exact = await this.attempt(knownBlank);
    if (!(await this.needsEmptyTown(exact))) return exact;
    const outOfTown = await this.attempt([...knownBlank, 'A3']);
    return isFound(outOfTown.outcome) || isOutage(outOfTown.first) ? outOfTown : exact;
  }

  /** The same, and once more without the empty elements if the server may have refused those. */
  async askAsFiled(): Promise<Attempt> {
    const exact = await this.askExactly();
    return !isFound(exact.outcome) && mayRefuseEmpties(exact.first) ? this.attempt() : exact;
  }
}
