import type { ReactNode } from 'react';

/** A screen's heading, which takes focus unless a message on the screen does. */
export function Title({ children }: { children: ReactNode }) {
  return (
    <h2 className="ea-title" tabIndex={-1}>
      {children}
    </h2>
  );
}
