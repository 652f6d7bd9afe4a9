import { doorDoubtOf, isUnitUnconfirmed, type Doubt } from '../check/verdict/doubt.js';
import type { Outcome, Precision, Similar, Unavailable, Valid } from '../check/outcome.js';
import { MAX_FIELD_LENGTH, type Field, type Problem } from '../entry/typed.js';

// Why a row has its result, for somebody who reads the sheet and has never seen the API.

export const FIELD_WORDS: Record<Field, string> = {
  country: 'country',
  street: 'street address',
  unit: 'unit',
  city: 'city',
  region: 'state or province',
  postalCode: 'postal code',
  county: 'county',
};

const PROBLEMS: Record<Problem['code'], (field: string) => string> = {
  required: (field) => `The ${field} is missing.`,
  'too-long': (field) => `The ${field} is longer than ${MAX_FIELD_LENGTH} characters.`,
  'po-box': () => 'Help cannot be sent to a PO box.',
  'rural-box': () => 'Help cannot be sent to a rural route box.',
  'no-number': () => 'The house number is missing.',
  'no-street': () => 'The name of the street is missing.',
  unknown: (field) => `The ${field} is not recognised.`,
  conflict: (field) => `The ${field} contradicts another column.`,
};

const LESSER_PRECISIONS: Partial<Record<Precision, string>> = {
  street: 'The server knows the street, but did not confirm the house number.',
  area: 'The server knows the area, but confirmed neither the street nor the house number.',
};

const listOf = (fields: Field[]) =>
  new Intl.ListFormat('en').format(fields.map((field) => `the ${FIELD_WORDS[field]}`));

const DOOR_DOUBTS: Partial<Record<Doubt['kind'], string>> = {
  'no-unit': 'The building has units, and the row names none.',
  'unknown-door': 'The server did not confirm the floor, room or block.',
  contradiction: 'The unit is on record on another floor, or in another block.',
};

function doubtsAbout(outcome: Valid): (string | false | undefined)[] {
  const { kind = 'number' } = doorDoubtOf(outcome) ?? {};
  const ofDoor = isUnitUnconfirmed(outcome) ? 'The server did not confirm the unit.' : DOOR_DOUBTS[kind];
  // In the widget, Confirm shows the note as not checked. Here nobody sees Confirm.
  const ofNote = outcome.unchecked.includes('LOC') && `"${outcome.address.LOC}" was kept as a note, and not checked.`;
  return [LESSER_PRECISIONS[outcome.precision], ofDoor, ofNote];
}

function whySimilar({ candidates, omitted, fields }: Similar): (string | false)[] {
  const words = candidates.flatMap(({ changes }) => changes).find(({ leftOver }) => leftOver)?.to;
  if (words) return [`"${words}" may be a note, or part of the address.`, 'Ask the subscriber.'];
  return [
    fields.length ? `The official record differs in ${listOf(fields)}.` : 'The official record may be another address.',
    `Ask the subscriber ${candidates.length > 1 ? 'which suggestion is theirs, if any' : 'whether the suggestion is theirs'}.`,
    omitted > 0 && `The server left out at least ${omitted} more.`,
  ];
}

function whyUnavailable({ isNotCovered, reason, detail, cause }: Unavailable): string {
  if (isNotCovered) return 'No server covers this area, so the address may well be right.';
  if (reason !== 'network') return detail;
  // The library's sentence is for browsers. Node keeps the system's own error one level down.
  const { code, message } = (cause?.cause ?? cause ?? {}) as Partial<NodeJS.ErrnoException>;
  return `The endpoint could not be reached (${code ?? message}).`;
}

function sentencesFor(outcome: Outcome): (string | false | undefined)[] {
  switch (outcome.kind) {
    case 'valid':
      return doubtsAbout(outcome);
    case 'similar':
      return whySimilar(outcome);
    case 'invalid':
      return ['The address was not found.', outcome.fields.length > 0 && `Check ${listOf(outcome.fields)}.`];
    case 'incomplete':
      return outcome.problems.map(({ code, field }) => PROBLEMS[code](FIELD_WORDS[field]));
    case 'unavailable':
      return [whyUnavailable(outcome)];
  }
}

export const causeOf = (outcome: Outcome): string => sentencesFor(outcome).filter(Boolean).join(' ');
