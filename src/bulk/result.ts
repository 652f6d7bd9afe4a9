import { weightOf } from '../check/verdict/differences.js';
import type { Candidate, Outcome, Precision, Similar, Valid } from '../check/outcome.js';
import { AS_OF_UNCONFIRMED } from '../check/verdict/verdict.js';
import type { Change, CivicAddress, CivicElement } from '../civic/address.js';
import { undoChanges } from '../civic/diff.js';
import { toPostalAddress } from '../civic/postal.js';
import { fieldsOf } from '../entry/fields-of.js';
import { FIELDS, type Field } from '../entry/typed.js';
import { FIELD_WORDS, causeOf } from './causes.js';
import type { Finding } from './finding.js';

/** The columns that are added to a row. */
export interface RowResult {
  /** `skipped` is a record that `--due` passed over. */
  result: Outcome['kind'] | 'skipped';
  precision?: Precision;
  official?: string;
  suggestions?: string;
  changes?: string;
  source?: string;
  cause?: string;
  /** For a stored record with a verdict: what has happened to its address. */
  finding?: Finding;
  /** The part of a stored address that the server rejected. */
  refused?: string;
  checkedAt?: string;
}

// prettier-ignore
export const RESULT_COLUMNS: (keyof RowResult)[] = [
  'result', 'precision', 'official', 'suggestions', 'changes', 'source', 'cause',
];
export const RECORD_RESULT_COLUMNS: (keyof RowResult)[] = [...RESULT_COLUMNS, 'finding', 'refused', 'checkedAt'];
const BETWEEN_SUGGESTIONS = ' | ';

export const badRow = (cause: string): RowResult => ({ result: 'incomplete', cause });

export const oneLine = (address: CivicAddress): string => toPostalAddress(address).lines.join(', ');

/** A municipality that the server adds shows in no line of the address, and "Apartment" before 201 is no news. */
function isWorthSaying(change: Change, address: CivicAddress): boolean {
  const showsInLine = change.element !== 'UNIT_PRETYPE' && oneLine(undoChanges(address, [change])) !== oneLine(address);
  return weightOf(change, address).isStressed ?? showsInLine;
}

/** A street, a unit and a postal code are quoted whole. Of the other fields, only the changed element is. */
function textOf(address: CivicAddress, field: Field, element: CivicElement): string | undefined {
  const { street, unit, postalCode } = toPostalAddress(address);
  const wholes: Partial<Record<Field, string>> = { street, unit, postalCode };
  return wholes[field] ?? address[element];
}

function describeChanges({ address, changes }: Candidate): string {
  const said = changes.filter((change) => isWorthSaying(change, address));
  const sentences = FIELDS.flatMap((field) => {
    const change = said.find(({ element }) => fieldsOf([element]).includes(field));
    if (!change) return [];
    const texts = [undoChanges(address, said), address].map((each) => textOf(each, field, change.element));
    // An HNC that spells another number shows in no street line.
    const [before, after] = texts[0] === texts[1] ? [change.from, change.to] : texts;
    if (!before) return `The ${FIELD_WORDS[field]} "${after}" was added.`;
    return `The ${FIELD_WORDS[field]} "${before}" ${after ? `became "${after}"` : 'was dropped'}.`;
  });
  return sentences.join(' ');
}

/** A suggestion may differ from another, or from the row, only in what an envelope leaves out. */
function describeSuggestions({ candidates }: Similar): string {
  const lines = candidates.map(({ address }) => oneLine(address));
  return candidates
    .map(({ address, changes }, at) => {
      const line = lines[at] ?? '';
      const hasTwin = lines.indexOf(line) !== lines.lastIndexOf(line);
      const hasOtherTown = changes.some(({ element, kind }) => /^A[23]$/.test(element) && kind === 'changed');
      return hasTwin || hasOtherTown ? `${line} (${[address.A3, address.A2].filter(Boolean).join(', ')})` : line;
    })
    .join(BETWEEN_SUGGESTIONS);
}

function ofSimilar(outcome: Similar): RowResult {
  const changes = outcome.candidates.map(describeChanges);
  return {
    result: 'similar',
    suggestions: describeSuggestions(outcome),
    changes: changes.some(Boolean) ? changes.join(BETWEEN_SUGGESTIONS) : '',
    cause: causeOf(outcome),
  };
}

/** In the widget a person confirms what the server changed. Here nobody does, so it stays a suggestion. */
function ofValid(outcome: Valid): RowResult {
  const { address, precision, source } = outcome;
  const moved = outcome.changes
    .filter((change) => weightOf(change, address).alters === 'door')
    .map(({ element }) => element);
  if (moved.length)
    return { ...ofSimilar({ kind: 'similar', candidates: [outcome], omitted: 0, fields: fieldsOf(moved) }), source };
  const changes = describeChanges(outcome);
  const asOfWarning = outcome.warnings.find(({ name }) => name === AS_OF_UNCONFIRMED.name)?.message;
  const cause = [causeOf(outcome), asOfWarning].filter(Boolean).join(' ');
  return { result: 'valid', precision, official: oneLine(address), changes, source, cause };
}

export function resultOf(outcome: Outcome): RowResult {
  if (outcome.kind === 'valid') return ofValid(outcome);
  return outcome.kind === 'similar' ? ofSimilar(outcome) : { result: outcome.kind, cause: causeOf(outcome) };
}
