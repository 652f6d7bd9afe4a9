import type { AddressRecord } from '../../../check/record/record.js';
import type { EmergencyAddressOptions } from '../../options.js';
import { refusalIn, type Refusal } from './refusal.js';
import type { Visit } from '../visit.js';

/** Hands a record to the portal. It counts as confirmed once `receive` has resolved. */
export async function handOver(
  { dispatch, getState, rendered }: Visit,
  record: AddressRecord,
  receive: EmergencyAddressOptions['onConfirm'],
) {
  dispatch({ type: 'save-started', record });
  const { turn } = getState();
  // During a save, only the end of the wait for it starts another turn.
  const end = (refusal?: Refusal) =>
    dispatch({ type: 'save-ended', record, refusal, isOverdue: getState().turn !== turn });
  try {
    // The portal gets a copy of its own, so nothing it does to it can change what is shown.
    await receive?.(JSON.parse(JSON.stringify(record)) as AddressRecord);
    end();
  } catch (cause) {
    end(refusalIn(cause));
    rendered().options.onError?.({ code: 'save-failed', message: 'onConfirm or onRestore threw or rejected.', cause });
  }
}
