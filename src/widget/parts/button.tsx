import type { ReactNode } from 'react';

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
  return (
    <button
      type="button"
      className={`ea-button ea-${kind}`}
      aria-disabled={isBusy || undefined}
      aria-describedby={describedBy}
      // The second half of a double click may land on the next screen, and must not confirm an address unread.
      onClick={({ detail }) => detail < 2 && !isBusy && onPress()}
    >
      {children}
    </button>
  );
}
