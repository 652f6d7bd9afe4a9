import type { MouseEvent, ReactNode } from 'react';
import type { FormField } from '../flow/form-fields.js';
import { Icon } from './icon.js';

interface Props {
  id: string;
  tone: 'error' | 'warning';
  title: string;
  /** Each leads to the field with that id. */
  links?: { target: string; text: string }[];
  children?: ReactNode;
}

export const errorLinks = (fields: FormField[], id: string) =>
  fields.flatMap(({ name, error }) => (error ? { target: `${id}-${name}`, text: error } : []));

/** Stands above the form and takes focus. It is no live region, or it would be read out twice. */
export function Summary({ id, tone, title, links = [], children }: Props) {
  function goToField(event: MouseEvent<HTMLAnchorElement>, target: string) {
    // Following the link would change the portal's URL, and scroll the field's label out of sight.
    event.preventDefault();
    const field = event.currentTarget.closest('.ea')?.querySelector<HTMLElement>(`[id="${target}"]`);
    field?.focus({ preventScroll: true });
    field?.scrollIntoView({ block: 'center' });
  }
  return (
    <div
      className={`ea-note ea-summary ea-${tone}`}
      role="group"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-body`}
      tabIndex={-1}
      data-focus
    >
      <Icon name="warning" />
      <div>
        <h2 className="ea-summary-title" id={`${id}-title`}>
          {title}
        </h2>
        <div id={`${id}-body`}>
          {links.map(({ target, text }) => (
            <a
              className="ea-summary-link"
              key={target}
              href={`#${target}`}
              onClick={(event) => goToField(event, target)}
            >
              {text}
            </a>
          ))}
          {children}
        </div>
      </div>
    </div>
  );
}
