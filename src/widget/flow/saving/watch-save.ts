import { awaitedSave, type SaveAttempt } from '../state/state.js';
import type { Visit } from '../visit.js';

const SLOW_AFTER_MS = 8_000;
const OVERDUE_AFTER_MS = 30_000;

/** Times a save that is under way, until the returned function is called. */
export function watchSave({ dispatch, getState, rendered }: Visit, attempt: SaveAttempt): () => void {
  function stopWaiting() {
    if (awaitedSave(getState()) !== attempt) return;
    dispatch({ type: 'save-overdue', attempt });
    const message = 'onConfirm or onRestore has not settled in time. The record may or may not be saved.';
    rendered().options.onError?.({ code: 'save-failed', message });
  }
  const timers = [
    setTimeout(() => dispatch({ type: 'save-slow', attempt }), SLOW_AFTER_MS),
    setTimeout(stopWaiting, OVERDUE_AFTER_MS),
  ];
  return () => timers.forEach((timer) => clearTimeout(timer));
}
