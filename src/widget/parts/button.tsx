import { useRef, type MouseEvent, type ReactNode } from 'react';
import { useOwnComponents, type ButtonProps } from '../components.js';
import { isStrayTap, useShownAt } from './stray-tap.js';

interface Props {
  kind?: ButtonProps['kind'];
  isBusy?: boolean;
  /** The id of what the button acts on. */
  describedBy?: string;
  onPress: () => void;
  children: ReactNode;
}

/** Busy is `aria-disabled`, because a disabled button would drop the keyboard's focus. */
export function Button({ kind = 'primary', isBusy, describedBy, onPress, children }: Props) {
  const { Button: Theirs } = useOwnComponents();
  const ref = useRef<HTMLButtonElement>(null);
  // With a new label it is a new button to the person.
  const shownAt = useShownAt(typeof children === 'string' && children);
  const native = {
    type: 'button',
    'aria-disabled': isBusy || undefined,
    'aria-describedby': describedBy,
    // The second half of a double click, or a tap, may land on the next screen, and must not confirm an address unread.
    onClick: (click: MouseEvent) => click.detail < 2 && !isBusy && !isStrayTap(click, shownAt.current) && onPress(),
    children,
  } as const;
  return Theirs ? (
    <Theirs {...native} className={`ea-theirs-button ea-theirs-${kind}`} kind={kind} ref={ref} />
  ) : (
    <button {...native} className={`ea-button ea-${kind}`} />
  );
}
