import type { EmergencyAddressFlow } from '../flow/flow.js';
import { Note } from './note.js';

/** A save that got no answer, or a kept or chosen record that was refused. Confirm tells of its own refusal. */
export function SaveTrouble({
  flow: { saveDelay, hasKeepFailed, saveFailure, messages, turn },
}: {
  flow: EmergencyAddressFlow;
}) {
  const isOverdue = saveDelay === 'overdue';
  if (!isOverdue && !hasKeepFailed) return null;
  return (
    <Note key={turn} tone={isOverdue ? 'warning' : 'error'} takesFocus>
      {isOverdue ? messages.saveOverdue : saveFailure}
    </Note>
  );
}
