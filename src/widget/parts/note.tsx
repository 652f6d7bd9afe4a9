import type { ReactNode } from 'react';
import { Icon } from './icon.js';

const ICONS = { good: 'tick', info: 'info', warning: 'warning', error: 'warning' } as const;

interface Props {
  tone: keyof typeof ICONS;
  /** Focus comes here, which is also how a screen reader gets to hear it. */
  takesFocus?: boolean;
  id?: string;
  children: ReactNode;
}

export function Note({ tone, takesFocus, id, children }: Props) {
  return (
    <div
      className={`ea-note ea-${tone}`}
      id={id}
      tabIndex={takesFocus ? -1 : undefined}
      data-focus={takesFocus || undefined}
    >
      <Icon name={ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}
