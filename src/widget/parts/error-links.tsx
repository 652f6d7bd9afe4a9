import type { MouseEvent } from 'react';
import type { FormField } from '../flow/form/form-fields.js';
import { findById } from './find-by-id.js';

/** Leads to the field whose id is `target`. */
interface Link {
  target: string;
  label: string;
  text: string;
}

const DESCRIBED_BY = 'aria-describedby';

export const linksTo = (fields: FormField[], id: string): Link[] =>
  fields.flatMap(({ name, label, error }) => (error ? { target: `${id}-${name}`, label, text: error } : []));

/** Keeps a field from saying its error until the person comes back to it. */
function hush(field: HTMLElement) {
  const ids = field.getAttribute(DESCRIBED_BY);
  if (!ids) return;
  field.removeAttribute(DESCRIBED_BY);
  const restore = () => field.hasAttribute('aria-invalid') && field.setAttribute(DESCRIBED_BY, ids);
  field.addEventListener('blur', restore, { once: true });
}

function goToField(event: MouseEvent<HTMLAnchorElement>, target: string, isHeard: boolean) {
  // Following the link would change the portal's URL, and scroll the field's label out of sight.
  event.preventDefault();
  const field = findById(event.currentTarget.closest('.ea'), target);
  if (field && isHeard) hush(field);
  field?.focus({ preventScroll: true });
  field?.scrollIntoView({ block: 'center' });
}

/** Each error is heard once: a lone one in the summary, and several, which are too much to remember, at their fields. */
export function ErrorLinks({ links }: { links: Link[] }) {
  const isLone = links.length === 1;
  return links.map(({ target, label, text }) => (
    <div key={target}>
      <a className="ea-summary-link" href={`#${target}`} onClick={(event) => goToField(event, target, isLone)}>
        {label}
      </a>
      <div aria-hidden={!isLone}>{text}</div>
    </div>
  ));
}
