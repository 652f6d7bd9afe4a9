import type { AddressList } from '../list/address-list.js';
import {
  LOOK_UP_MEDIA_TYPE,
  NO_LIST,
  isByPosition,
  isWorthLookingUp,
  readLookUpRequest,
  writeLookUpAnswer,
  type LookUpRequest,
} from '../lookup/wire.js';
import type { Handled } from './reply.js';
import { Refusal } from './refusal.js';

export const isLookUp = (contentType = ''): boolean =>
  contentType.split(';')[0]?.trim().toLowerCase() === LOOK_UP_MEDIA_TYPE;

function readRequest(bytes: Uint8Array): LookUpRequest {
  try {
    return readLookUpRequest(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new Refusal(400, 'bad-request', (error as Error).message);
  }
}

export async function serveLookUp(
  bytes: Uint8Array,
  list: AddressList | undefined,
  mayLocate = false,
): Promise<Handled> {
  if (!list) throw new Refusal(NO_LIST.status, 'no-address-list', NO_LIST.message);
  const request = readRequest(bytes);
  // A position needs no house number, so it makes the list easier to copy.
  if (isByPosition(request) && !mayLocate) throw new Refusal(NO_LIST.status, 'no-locate', NO_LIST.message);
  const body = writeLookUpAnswer(isWorthLookingUp(request) ? await list.find(request) : []);
  const log = { outcome: 'looked-up', ...(list.isOutdated() && { listOutdated: true as const }) };
  return { status: 200, headers: { 'content-type': LOOK_UP_MEDIA_TYPE }, body, log };
}
