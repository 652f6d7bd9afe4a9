import type { AddressRecord } from '../../check/record.js';
import type { EmergencyAddressOptions } from '../options.js';
import type { Visit } from './visit.js';

/** Hands a record to the portal. It counts as confirmed once `receive` has resolved. */
export async function handOver(
  { dispatch, rendered }: Visit,
  record: AddressRecord,
  receive: EmergencyAddressOptions['onConfirm'],
) {
  dispatch({ type: 'save-started', record });
  try {
    // The portal gets a copy of its own, so nothing it does to it can change what is shown.
    await receive?.(JSON.parse(JSON.stringify(record)) as AddressRecord);
    dispatch({ type: 'save-ended', record });
  } catch (cause) {
    dispatch({ type: 'save-ended', record, hasFailed: true });
    rendered().options.onError?.({ code: 'save-failed', message: 'onConfirm or onRestore threw or rejected.', cause });
  }
}
