import type { AddressRecord } from '../../../check/record/record.js';
import type { EmergencyAddressOptions } from '../../options.js';
import { refusalIn } from './refusal.js';
import type { Visit } from '../visit.js';

/** Hands a record to the portal. It counts as confirmed once `receive` has resolved. */
export async function handOver(
  { dispatch, rendered }: Visit,
  record: AddressRecord,
  receive: EmergencyAddressOptions['onConfirm'],
) {
  const attempt = { record };
  dispatch({ type: 'save-started', attempt });
  try {
    // The portal gets a copy, so that changing the record there cannot change what the widget shows.
    await receive?.(JSON.parse(JSON.stringify(record)) as AddressRecord);
    dispatch({ type: 'save-ended', attempt });
  } catch (cause) {
    dispatch({ type: 'save-ended', attempt, refusal: refusalIn(cause) });
    rendered().options.onError?.({ code: 'save-failed', message: 'onConfirm or onRestore threw or rejected.', cause });
  }
}
