// What can have happened to a stored record's address.

/** In the summary's order. */
// prettier-ignore
export const FINDINGS = [
  'unchanged', 'other dispatch centre', 'area added', 'now on record',
  'other street', 'other number', 'other town', 'other unit', 'lies elsewhere', 'gone', 'not on record',
] as const;

export type Finding = (typeof FINDINGS)[number];
