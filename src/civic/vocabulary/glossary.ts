import { fold } from '../fold.js';

/** Gives the full form of a word or phrase, or undefined if it is not listed. */
export type Glossary = (word: string | undefined) => string | undefined;

/**
 * Entries are separated by commas: the full form, then its variants, with `_` for a space inside one.
 * Later entries win. Text is used instead of objects because these lists reach the browser.
 */
export function glossaryEntries(entries: string): Map<string, string> {
  const fullForms = new Map<string, string>();
  for (const entry of entries.split(',')) {
    const forms = entry
      .trim()
      .split(/\s+/)
      .map((form) => form.replaceAll('_', ' '));
    for (const form of forms) if (form) fullForms.set(fold(form), forms[0] ?? form);
  }
  return fullForms;
}

/** The list is parsed at its first use, since a visit needs only a few of them. */
export function glossary(entries: string): Glossary {
  let fullForms: Map<string, string> | undefined;
  return (word) => (word ? (fullForms ??= glossaryEntries(entries)).get(fold(word)) : undefined);
}

/** Every folded form of the entry that has this word, the full one first. */
export function variantsOf(entries: string, word: string): string[] {
  const fullForms = glossaryEntries(entries);
  const full = fullForms.get(fold(word));
  return [...fullForms].flatMap(([form, each]) => (each === full ? form : []));
}
