import type { ReactNode } from 'react';
import { isStrayTap, useShownAt } from './stray-tap.js';

interface Props {
  kind?: 'primary' | 'secondary' | 'link' | 'chip';
  isBusy?: boolean;
  /** The id of what the button acts on. */
  describedBy?: string;
  onPress: () => void;
  children: ReactNode;
}

/** Busy is `aria-disabled`, because a disabled button would drop the keyboard's focus. */
export function Button({ kind = 'primary', isBusy, describedBy, onPress, children }: Props) {
  // With a new label it is a new button to the person.
  const shownAt = useShownAt(typeof children === 'string' && children);
  return (
    <button
      type="button"
      className={`ea-button ea-${kind}`}
      aria-disabled={isBusy || undefined}
      aria-describedby={describedBy}
      // The second half of a double click, or a tap, may land on the next screen, and must not confirm an address unread.
      onClick={(click) => click.detail < 2 && !isBusy && !isStrayTap(click, shownAt.current) && onPress()}
    >
      {children}
    </button>
  );
}
