import { useRef, type HTMLAttributes, type ReactNode } from 'react';
import { useOwnComponents } from '../components.js';
import { Icon } from './icon.js';

const ICONS = { good: 'tick', info: 'info', warning: 'warning', error: 'warning' } as const;

interface Props extends HTMLAttributes<HTMLDivElement> {
  tone: keyof typeof ICONS;
  /** Focus comes here, which is also how a screen reader gets to hear it. */
  takesFocus?: boolean;
  children: ReactNode;
}

export function Note({ tone, takesFocus, className = '', children, ...attributes }: Props) {
  const { Alert } = useOwnComponents();
  const ref = useRef<HTMLDivElement>(null);
  return (
    <div
      {...attributes}
      className={`${Alert ? 'ea-theirs-alert' : `ea-note ea-${tone}`} ${className}`.trim()}
      tabIndex={takesFocus ? -1 : undefined}
      data-focus={takesFocus || undefined}
    >
      {Alert ? (
        <Alert tone={tone === 'good' ? 'success' : tone} role="none" ref={ref}>
          {children}
        </Alert>
      ) : (
        <>
          <Icon name={ICONS[tone]} />
          <div>{children}</div>
        </>
      )}
    </div>
  );
}
