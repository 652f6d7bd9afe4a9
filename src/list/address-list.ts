import { statSync } from 'node:fs';
import type { Building } from '../lookup/building.js';
import { findBuildings } from '../lookup/match.js';
import type { LookUpRequest } from '../lookup/wire.js';
import { openIndex } from './index-store.js';

export interface AddressList {
  find(request: LookUpRequest): Building[];
  /** The file was replaced by one that cannot be used, so the old one still answers. */
  isOutdated(): boolean;
  close(): void;
}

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

  function takeUpReplacement() {
    const current = identityOf(path);
    if (current === identity) return;
    identity = current;
    try {
      const next = openIndex(path);
      store.close();
      [store, isOutdated] = [next, false];
    } catch {
      isOutdated = true;
    }
  }

  return {
    find(request) {
      takeUpReplacement();
      return findBuildings(store, request);
    },
    isOutdated: () => isOutdated,
    close: () => store.close(),
  };
}
