// Words that are left over are kept as the note. The only decision is whether to ask first, and the data makes it.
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

/** The words name a place, and the address lies in another. */
function namesOtherPlace(meaning: OtherMeaning, address: CivicAddress): boolean {
  const hasRival = meaning.kind === 'neighbourhood' ? Boolean(address.A5 ?? address.A4) : meaning.isKnownPlace;
  return Boolean(hasRival) && !liesIn(address, nameOfPlace(meaning));
}

/** The West in the unit field of "40 Ferry Rd" is a part of 40 West Ferry Road, and no note there. */
const isPartOfStreet = (meaning: OtherMeaning, address: CivicAddress, read: CivicAddress) =>
  meaning.kind === 'street' && isOnMeantLine(address, meaning) && !isOnMeantLine(read, meaning);

/** "101 Maple" with "Court" in the unit field names a type, and the server may have completed it to Maple Avenue. */
const namesTheType = ({ kind, building }: OtherMeaning, read: CivicAddress) =>
  kind === 'street' && !read.STS && Boolean(building.STS) && building.RD === read.RD;

function withDoubtedWords(candidate: Candidate, doubted: OtherMeaning[]): Candidate {
  const { address } = candidate;
  const changes = [...candidate.changes];
  for (const meaning of doubted) {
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
 * The outcome as a question, if the note's words fit another record or name another place. `read` is the address as it
 * was typed, and `options.maxExtraQueries` is how many queries are left.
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
  const doubted = all.filter((meaning) =>
    fitsOwn(meaning)
      ? own.length > 1
      : namesTheType(meaning, read) || own.some(({ address }) => namesOtherPlace(meaning, address)),
  );
  for (const { meaning, found, isUnanswered } of findings) {
    const isNew = found && ![...own, ...others].some((each) => isAt(each, found.address));
    if (isNew || isUnanswered) doubted.push(meaning);
    if (!isNew) continue;
    const changes = diffAddresses(omit(read, INDOOR_ELEMENTS), found.address);
    others.push({ ...found, address: omit({ ...found.address, ...meaning.door }), changes });
  }
  if (!others.length && !(doubted.length && own.length)) return outcome;
  const candidates = [...own.map((candidate) => withDoubtedWords(candidate, doubted)), ...others];
  return outcome.kind === 'similar'
    ? { ...outcome, candidates }
    : { kind: 'similar', candidates, omitted: 0, fields: ['street'] };
}
