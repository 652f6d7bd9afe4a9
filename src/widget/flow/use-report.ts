import { useCallback, useEffect, useRef } from 'react';
import type { EmergencyAddressOptions, WidgetError } from '../options.js';

/** Tells the portal of a failure that the form works around. One that lasts would otherwise be told at every key. */
export type Report = (error: WidgetError, topic?: string) => void;

export function useReport(options: EmergencyAddressOptions) {
  const latest = useRef(options);
  useEffect(() => void (latest.current = options));
  const told = useRef(new Set<string>());
  const reportOnce = useCallback<Report>((error, topic = error.message) => {
    if (told.current.has(topic)) return;
    told.current.add(topic);
    const { onError } = latest.current;
    if (onError) onError(error);
    else if (error.code === 'bad-record') console.error(error.message);
  }, []);
  return { latest, reportOnce };
}
