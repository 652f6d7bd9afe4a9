import type { Candidate } from '../../check/outcome.js';
import type { CivicAddress } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import type { AllMessages } from '../messages/en.js';
import { Note } from './note.js';

type Found = Candidate & { unchecked?: string[] };

const isOwn = ({ unchecked }: Found) => unchecked?.includes('LOC') ?? true;

/** The address without the person's own note, which no record vouches for. */
export const withoutOwnNote = (found: Found): CivicAddress => omit(found.address, isOwn(found) ? ['LOC'] : []);

export function OwnNote({ found, messages }: { found: Found; messages: AllMessages }) {
  const { LOC } = found.address;
  const isQuoted = found.changes.some(({ leftOver, to }) => leftOver && to === LOC);
  return LOC && isOwn(found) && !isQuoted ? <Note tone="info">{messages.noteUnchecked(LOC)}</Note> : null;
}
