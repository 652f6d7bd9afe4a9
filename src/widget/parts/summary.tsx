import type { ReactNode } from 'react';
import { Icon } from './icon.js';

interface Props {
  id: string;
  tone: 'error' | 'warning';
  title: string;
  children?: ReactNode;
}

/** Stands above the form and takes focus. It is no live region, or it would be read out twice. */
export function Summary({ id, tone, title, children }: Props) {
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
        <div id={`${id}-body`}>{children}</div>
      </div>
    </div>
  );
}
