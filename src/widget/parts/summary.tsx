import type { ReactNode } from 'react';
import { Note } from './note.js';

interface Props {
  id: string;
  tone: 'error' | 'warning';
  title: string;
  children?: ReactNode;
}

/** Stands above the form and takes focus. It is no live region, or it would be read out twice. */
export function Summary({ id, tone, title, children }: Props) {
  return (
    <Note
      tone={tone}
      className="ea-summary"
      role="group"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-body`}
      takesFocus
    >
      <h2 className="ea-summary-title" id={`${id}-title`}>
        {title}
      </h2>
      <div id={`${id}-body`}>{children}</div>
    </Note>
  );
}
