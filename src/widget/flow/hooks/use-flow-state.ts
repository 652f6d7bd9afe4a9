import { useEffect, useMemo, useState } from 'react';
import { readRecord, type AddressRecord } from '../../../check/record/record.js';
import type { EmergencyAddressOptions } from '../../options.js';
import { recordGiven } from '../state/portal-state.js';
import { initialState, isSaving } from '../state/state.js';
import { createStore } from '../state/store.js';
import type { Report } from '../visit.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

const jsonOf = (record: EmergencyAddressOptions['record']) =>
  record && typeof record !== 'string' ? JSON.stringify(record) : record;

/**
 * Parses the `record` option. Undefined means "still loading". Null, empty text or a damaged record is "no address".
 */
function openRecord(json: string | null | undefined): { record?: AddressRecord | null; damage?: string } {
  if (json === undefined) return {};
  try {
    return { record: json ? readRecord(json) : null };
  } catch (error) {
    return { record: null, damage: (error as Error).message };
  }
}

/** The reducer, kept in step with the portal's options. */
export function useFlowState(options: EmergencyAddressOptions, firstCountry: string, report: Report) {
  // The options are compared as JSON, so that an inline object does not count as a change at every render.
  const recordJson = jsonOf(options.record);
  const prefill = {
    ...options.defaultAddress,
    country: (options.defaultAddress?.country || firstCountry).toUpperCase(),
  };
  const prefillJson = JSON.stringify(prefill);
  const { record, damage } = useMemo(() => openRecord(recordJson), [recordJson]);
  const [state, setState] = useState(() => recordGiven(initialState(prefill), record ?? null));
  const [store] = useState(() => createStore(state, setState));
  const { dispatch } = store;

  useEffect(
    () => dispatch({ type: 'prefilled', typed: JSON.parse(prefillJson) as typeof prefill }),
    [prefillJson, dispatch],
  );
  useEffect(() => void (record !== undefined && dispatch({ type: 'record-given', record })), [record, dispatch]);
  // A `record` option that arrives during a save is applied only after the save's result has been rendered. Otherwise
  // it could replace the Confirmed screen before that is drawn, and `address-confirmed` would never fire.
  const isWaitOver = !isSaving(state) && state.portal.waiting.length > 0;
  useEffect(() => void (isWaitOver && dispatch({ type: 'waiting-released' })), [isWaitOver, dispatch]);
  useEffect(
    () => void (damage && report({ code: 'bad-record', message: damage }, String(recordJson))),
    [damage, recordJson, report],
  );

  return { state, store };
}

/** Whether `time` has come. The clock is read after mounting, so that hydration matches the server. */
export function useHasPassed(time: string | undefined): boolean {
  const [passed, setPassed] = useState<string>();
  useEffect(() => {
    const wait = Date.parse(time ?? '') - Date.now();
    const timer = wait < LONGEST_TIMER_MS ? setTimeout(() => setPassed(time), Math.max(wait, 0)) : undefined;
    return () => clearTimeout(timer);
  }, [time]);
  return Boolean(time) && passed === time;
}
