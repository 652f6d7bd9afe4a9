import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Building } from '../lookup/building.js';
import { findBuildings } from '../lookup/match.js';
import type { LookUpRequest } from '../lookup/wire.js';
import { openIndex, openIndexInBackground } from './index-store.js';

export interface AddressList {
  find(request: LookUpRequest): Promise<Building[]>;
  /** The file was replaced by one that cannot be used, so the old one still answers. */
  isOutdated(): boolean;
  close(): void;
}

/** Look-ups wait this long for a replacement to be checked. After that the old file answers until it is. */
const MOST_WAIT_MS = 500;

/** Differs for any other file at the path, and is '' for none. */
function identityOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return '';
  }
}

/** The index at `path`, or whichever replaces it. Throws at once if it cannot be used. */
export function openAddressList(path: string): AddressList {
  let identity = identityOf(path);
  if (!identity) throw new Error(`The address list ${path} does not exist. Build it with emergency-address-index.`);
  let store = openIndex(path);
  let isOutdated = false;
  let isChecking = false;
  let isClosed = false;
  let shortWait: Promise<unknown> | undefined;

  async function takeUpReplacement() {
    isChecking = true;
    const next = await openIndexInBackground(path).catch(() => undefined);
    isChecking = false;
    if (isClosed) return next?.close();
    isOutdated = !next;
    if (!next) return;
    store.close();
    store = next;
  }

  return {
    async find(request) {
      const current = identityOf(path);
      if (current !== identity && !isChecking) {
        identity = current;
        shortWait = Promise.race([takeUpReplacement(), sleep(MOST_WAIT_MS, undefined, { ref: false })]);
      }
      await shortWait;
      return isClosed ? [] : findBuildings(store, request);
    },
    isOutdated: () => isOutdated,
    close() {
      isClosed = true;
      store.close();
    },
  };
}
