// Words that belong to no part of the address are kept as the note, but they may name another town, street or address.
// This file decides whether to ask the person about them.
import { INDOOR_ELEMENTS, type CivicAddress } from '../../civic/address.js';
import { changeOf, diffAddresses } from '../../civic/diff.js';
import { isSameBuilding } from '../../civic/same-building.js';
import { omit } from '../../civic/subsets.js';
import type { WatchedOptions } from '../options.js';
import { asCandidate, mapCandidates, type Candidate, type Outcome } from '../outcome.js';
import { isOfPlace, type OtherMeaning } from './other-meanings.js';
import { findOtherRecords, isOnMeantLine, liesIn, nameOfPlace } from './other-records.js';

function candidatesIn(outcome: Outcome): Candidate[] {
  if (outcome.kind === 'similar') return outcome.candidates;
  return outcome.kind === 'valid' ? [asCandidate(outcome)] : [];
}

const namesPlaceOf = (meaning: OtherMeaning, address: CivicAddress) =>
  isOfPlace(meaning) && liesIn(address, nameOfPlace(meaning));

/** Whether the note names a town or a neighbourhood other than the one that the address lies in. */
function namesOtherPlace(meaning: OtherMeaning, address: CivicAddress): boolean {
  const canCompare = meaning.kind === 'neighbourhood' ? Boolean(address.A5 ?? address.A4) : meaning.isKnownPlace;
  return Boolean(canCompare) && !liesIn(address, nameOfPlace(meaning));
}

/**
 * Whether the note is really a word of the matched street. For example, the person typed "40 Ferry Rd" with "West" in
 * the unit field, and the server matched 40 West Ferry Road.
 */
const isPartOfStreet = (meaning: OtherMeaning, address: CivicAddress, read: CivicAddress) =>
  meaning.kind === 'street' && isOnMeantLine(address, meaning) && !isOnMeantLine(read, meaning);

/**
 * Whether the note supplies a street type that the typed street lacks, as in "101 Maple" with "Court" in the unit
 * field. That matters because the server may have matched Maple Avenue.
 */
const namesTheType = ({ kind, building }: OtherMeaning, read: CivicAddress) =>
  kind === 'street' && !read.STS && Boolean(building.STS) && building.RD === read.RD;

function withQuestionedWords(candidate: Candidate, questioned: OtherMeaning[]): Candidate {
  const { address } = candidate;
  const changes = [...candidate.changes];
  for (const meaning of questioned) {
    const { words } = meaning;
    const isMarked = changes.some(({ leftOver, to = '' }) => leftOver && (to.includes(words) || words.includes(to)));
    if (isMarked || !address.LOC?.includes(words) || namesPlaceOf(meaning, address)) continue;
    changes.push({ ...changeOf('LOC', '', words), leftOver: isOfPlace(meaning) ? 'place' : 'words' });
  }
  return { ...candidate, changes };
}

const isAt = ({ address }: Candidate, building: CivicAddress) =>
  isSameBuilding(address, building) && !diffAddresses(omit(address, INDOOR_ELEMENTS), building).length;

/**
 * Turns the outcome into a choice (`similar`) if the note's words fit another record or name another place. `read` is
 * the address as it was typed, and `options.maxExtraQueries` is how many queries are left.
 */
export async function withLeftOverWords(
  given: Outcome,
  read: CivicAddress,
  all: OtherMeaning[],
  options: WatchedOptions,
): Promise<Outcome> {
  if (!all.length || given.kind === 'incomplete' || given.kind === 'unavailable') return given;
  const outcome = mapCandidates(given, ({ address }) => {
    const taken = all.find((meaning) => isPartOfStreet(meaning, address, read));
    return taken ? { address: omit({ ...taken.door, ...address, LOC: taken.door.LOC }) } : {};
  });
  const own = candidatesIn(outcome);
  const fitsOwn = (meaning: OtherMeaning) => own.some(({ address }) => isPartOfStreet(meaning, address, read));
  const isOwnPlace = (meaning: OtherMeaning) =>
    [read, ...own.map(({ address }) => address)].some((each) => namesPlaceOf(meaning, each));
  const findings = await findOtherRecords(
    all.filter((meaning) => !isOwnPlace(meaning) && !fitsOwn(meaning)),
    options,
  );

  const others: Candidate[] = [];
  const questioned = all.filter((meaning) =>
    fitsOwn(meaning)
      ? own.length > 1
      : namesTheType(meaning, read) || own.some(({ address }) => namesOtherPlace(meaning, address)),
  );
  for (const { meaning, found, isUnanswered } of findings) {
    const isNew = found && ![...own, ...others].some((each) => isAt(each, found.address));
    if (isNew || isUnanswered) questioned.push(meaning);
    if (!isNew) continue;
    const changes = diffAddresses(omit(read, INDOOR_ELEMENTS), found.address);
    others.push({ ...found, address: omit({ ...found.address, ...meaning.door }), changes });
  }
  if (!others.length && !(questioned.length && own.length)) return outcome;
  const candidates = [...own.map((candidate) => withQuestionedWords(candidate, questioned)), ...others];
  return outcome.kind === 'similar'
    ? { ...outcome, candidates }
    : { kind: 'similar', candidates, omitted: 0, fields: ['street'] };
}
