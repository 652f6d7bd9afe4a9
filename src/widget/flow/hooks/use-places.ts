import { useEffect, useMemo } from 'react';
import { readRecord } from '../../../check/record/record.js';
import type { EmergencyAddressOptions, SavedPlace } from '../../options.js';
import type { Report } from '../visit.js';

function readPlaces(given: EmergencyAddressOptions['places']): { places: SavedPlace[]; faults: string[] } {
  const places: SavedPlace[] = [];
  const faults: string[] = [];
  for (const [index, place] of (Array.isArray(given) ? given : []).entries()) {
    try {
      places.push({
        ...place,
        label: String(place?.label ?? '').trim() || undefined,
        record: readRecord(place?.record),
      });
    } catch (error) {
      faults.push(`places[${index}] was skipped. ${(error as Error).message}`);
    }
  }
  return { places, faults };
}

/** The portal's places, without any whose record is damaged. */
export function usePlaces(given: EmergencyAddressOptions['places'], report: Report): SavedPlace[] {
  const { places, faults } = useMemo(() => readPlaces(given), [given]);
  useEffect(() => faults.forEach((message) => report({ code: 'bad-record', message })), [faults, report]);
  return places;
}
