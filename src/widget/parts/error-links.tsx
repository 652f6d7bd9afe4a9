import type { MouseEvent } from 'react';
import type { FormField } from '../flow/form-fields.js';
import { findById } from './find-by-id.js';

/** Leads to the field whose id is `target`. */
interface Link {
  target: string;
  text: string;
}

export const linksTo = (fields: FormField[], id: string): Link[] =>
  fields.flatMap(({ name, error }) => (error ? { target: `${id}-${name}`, text: error } : []));

function goToField(event: MouseEvent<HTMLAnchorElement>, target: string) {
  // Following the link would change the portal's URL, and scroll the field's label out of sight.
  event.preventDefault();
  const field = findById(event.currentTarget.closest('.ea'), target);
  field?.focus({ preventScroll: true });
  field?.scrollIntoView({ block: 'center' });
}

export function ErrorLinks({ links }: { links: Link[] }) {
  return links.map(({ target, text }) => (
    <a className="ea-summary-link" key={target} href={`#${target}`} onClick={(event) => goToField(event, target)}>
      {text}
    </a>
  ));
}
