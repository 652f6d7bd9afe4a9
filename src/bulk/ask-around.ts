import type { WatchedOptions } from '../check/options.js';
import { lookUpAround } from '../check/recheck/recheck.js';
import type { Position } from '../civic/position.js';
import type { Building } from '../lookup/building.js';
import { LostFailure } from '../lost/failure.js';
import type { StoredQuestion } from './subscriber.js';

const UNNOTICED = {
  noList: 'Without --lookup, a renumbered street cannot be noticed, and a renamed one gets no suggestion.',
  noLocate:
    'The proxy answers no position, so a renamed street gets no suggestion, and a new number is noticed only if the old one now lies far away. Start it with locate.',
  noPoint: 'Some records have no point, so it cannot be noticed if their street has been renumbered.',
};

/** Asks the list about stored points, and says what cannot be noticed without it. */
export function createAskAround(notice: (text: string) => void) {
  let answersPositions: boolean | undefined;

  /** Throws a `LostFailure` if the list fails. */
  async function askAround(point: Position, country: string, options: WatchedOptions): Promise<Building[]> {
    if (!options.lookup || answersPositions === false) return [];
    try {
      const buildings = await lookUpAround(point, country, options);
      answersPositions = true;
      return buildings;
    } catch (error) {
      if (!(error instanceof LostFailure && error.reason === 'bad-options')) throw error;
      if (answersPositions === undefined) notice(UNNOTICED.noLocate);
      answersPositions = false;
      return [];
    }
  }

  /** A house that has not moved needs no look-up by position, so the first is made only to learn whether there are any. */
  async function sayWhatIsUnnoticed({ address, point, precision }: StoredQuestion, options: WatchedOptions) {
    if (!options.lookup) notice(UNNOTICED.noList);
    else if (precision && !point) notice(UNNOTICED.noPoint);
    else if (point && answersPositions === undefined) await askAround(point, address.country ?? '', options);
  }

  return { askAround, sayWhatIsUnnoticed };
}
