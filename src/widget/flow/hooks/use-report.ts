import { useCallback, useEffect, useRef } from 'react';
import type { EmergencyAddressOptions } from '../../options.js';
import type { Report } from '../visit.js';

export function useReport(options: EmergencyAddressOptions): Report {
  const latest = useRef(options);
  useEffect(() => void (latest.current = options));
  const told = useRef(new Set<string>());
  return useCallback<Report>((error, topic = error.message) => {
    if (told.current.has(topic)) return;
    told.current.add(topic);
    const { onError } = latest.current;
    if (onError) onError(error);
    else if (error.code === 'bad-record') console.error(error.message);
  }, []);
}
