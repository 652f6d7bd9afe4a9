import { useEffect, useMemo, useReducer, useState } from 'react';
import { readRecord, type AddressRecord } from '../../check/record.js';
import { checkerIfLoaded, loadChecker } from './load-checker.js';
import type { EmergencyAddressOptions } from '../options.js';
import { initialState, reducer } from './reducer.js';
import type { Report } from './use-report.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

const jsonOf = (record: EmergencyAddressOptions['record']) =>
  record && typeof record !== 'string' ? JSON.stringify(record) : (record ?? '');

function openRecord(json: string): { record?: AddressRecord; damage?: string } {
  try {
    return json ? { record: readRecord(json) } : {};
  } catch (error) {
    return { damage: (error as Error).message };
  }
}

/** The reducer, kept in step with the portal's options and with the county table. */
export function useFlowState(options: EmergencyAddressOptions, firstCountry: string, report: Report) {
  // Compared as text, so that an inline object is not news at every render.
  const givenJson = jsonOf(options.record);
  const [recordJson, setRecordJson] = useState(givenJson);
  const prefill = {
    ...options.defaultAddress,
    country: (options.defaultAddress?.country || firstCountry).toUpperCase(),
  };
  const prefillJson = JSON.stringify(prefill);
  const { record, damage } = useMemo(() => openRecord(recordJson), [recordJson]);
  const [state, dispatch] = useReducer(reducer, undefined, () => initialState(prefill, record));

  // A record is often absent for a moment while a portal refetches it, and must not come back as news over an edit.
  const isLetGo = state.sinceRecord === 'cleared' || (options.record === null && !state.sinceRecord);
  if (givenJson !== recordJson && (givenJson || isLetGo)) setRecordJson(givenJson);

  useEffect(() => dispatch({ type: 'prefilled', typed: JSON.parse(prefillJson) as typeof prefill }), [prefillJson]);
  useEffect(() => record && dispatch({ type: 'restored', record }), [record]);
  useEffect(
    () => void (damage && report({ code: 'bad-record', message: damage }, recordJson)),
    [damage, recordJson, report],
  );

  const { country, region, postalCode, city } = state.typed;
  const { isTouched } = state;
  useEffect(() => {
    if (!isTouched) return undefined;
    let isCurrent = true;
    loadChecker()
      .then((code) => code.countiesFor({ country, region, postalCode, city, street: '' }))
      .then(({ all, counties, failure: cause }) => {
        if (!isCurrent) return;
        dispatch({ type: 'counties-found', all, hint: counties[0] ?? '' });
        if (cause) report({ code: 'load-failed', message: 'A table of counties could not be loaded.', cause });
      })
      // The check will say so if the code still cannot be loaded.
      .catch(() => {});
    return () => void (isCurrent = false);
  }, [isTouched, country, region, postalCode, city, report]);

  const { typed, step } = state;
  const hasProblems = step.screen === 'form' && step.problems.length > 0;
  useEffect(() => {
    const code = checkerIfLoaded();
    if (hasProblems && code) dispatch({ type: 'reread', problems: code.problemsOf(typed) });
  }, [hasProblems, typed]);

  return { state, dispatch, storedRecord: record };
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
