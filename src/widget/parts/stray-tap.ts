import { useEffect, useRef } from 'react';

/** A touch that lands sooner than this after something appeared or moved was aimed at something else. */
const REACTION_MS = 500;

/** When the latest press began. It is infinite for a mouse or a key, which act at once. */
let touchedAt: number | undefined;

function notePress(event: Event) {
  touchedAt = (event as PointerEvent).pointerType === 'touch' ? event.timeStamp : Infinity;
}

/** A click with no `detail` comes from a key, a script or a screen reader. */
export const isStrayTap = ({ detail }: { detail: number }, shownAt: number): boolean =>
  detail > 0 && (touchedAt ?? Infinity) < shownAt + REACTION_MS;

/** When `what` was first shown. What was there before any press came with the page, and surprises nobody. */
export function useShownAt(what: unknown): { current: number } {
  const shownAt = useRef(Infinity);
  useEffect(() => {
    shownAt.current = touchedAt === undefined ? -Infinity : performance.now();
    // On the window, since a tap may begin on one screen and end on the next. A repeated listener is added once.
    for (const type of ['pointerdown', 'keydown']) addEventListener(type, notePress, true);
  }, [what]);
  return shownAt;
}
