import { causeWithout } from '../civic/cause.js';
import { pointMemberOf } from '../civic/position.js';
import { civicPartOf } from '../civic/subsets.js';
import type { TypedAddress } from '../entry/typed.js';
import { withDeadline } from '../lost/deadline.js';
import { LostFailure } from '../lost/failure.js';
import type { Options } from '../lost/options.js';
import { postRequest } from '../lost/transport.js';
import { MOST_BUILDINGS, toBuildings, type Building, type ListedRow } from './building.js';
import { readNear, type Near } from './near.js';
import { readWanted } from './wanted.js';
import {
  LOOK_UP_MEDIA_TYPE,
  NO_LIST,
  isWorthLookingUp,
  isByPosition,
  readLookUpAnswer,
  type LookUpRequest,
} from './wire.js';

/** Any part of a form. */
export type PartlyTyped = Partial<TypedAddress> & Pick<TypedAddress, 'street' | 'country'>;

/** A portal's own source of addresses, the likeliest first. Rows that differ only in their unit are one building. */
export type AddressSource = (
  typed: PartlyTyped,
  options: { signal: AbortSignal; near?: Near },
) => readonly ListedRow[] | Promise<readonly ListedRow[]>;

export interface LookUpOptions extends Options {
  /** `true` uses the proxy's address list, and a function another source. Default: off. */
  lookup?: boolean | AddressSource;
  /** Ranks nearer buildings first. It never filters, and never fills a field. */
  near?: Near;
}

/** The unit and the county say nothing about which building it is, so they are not sent. */
function requestFor({ street, city, region, postalCode, country }: PartlyTyped): LookUpRequest {
  const text = (value: string | undefined) => String(value ?? '');
  return {
    street: text(street),
    city: text(city),
    region: text(region),
    postalCode: text(postalCode),
    country: text(country),
  };
}

async function askEndpoint(request: LookUpRequest, options: Options, signal: AbortSignal): Promise<Building[]> {
  const answer = await postRequest(JSON.stringify(request), LOOK_UP_MEDIA_TYPE, options, signal).catch(
    (error: unknown) => {
      throw error instanceof LostFailure && error.status === NO_LIST.status
        ? new LostFailure('bad-options', NO_LIST.message)
        : error;
    },
  );
  const buildings = readLookUpAnswer(answer);
  if (!buildings)
    throw new LostFailure('not-lost', "The answer is no look-up's. Is the endpoint this package's proxy?");
  return buildings;
}

async function askSource(
  source: AddressSource,
  { near, ...typed }: LookUpRequest,
  signal: AbortSignal,
): Promise<Building[]> {
  try {
    const rows = await source(typed, { signal, ...(near && { near }) });
    return toBuildings(rows.map((row) => ({ country: typed.country, ...civicPartOf(row), ...pointMemberOf(row) })));
  } catch (cause) {
    throw new LostFailure('bad-options', 'The lookup function threw, or gave no array of addresses.', { cause });
  }
}

/** Throws a `LostFailure` when the look-up fails, and the signal's reason when aborted. */
export async function lookUpBuildings(
  typed: PartlyTyped,
  options: LookUpOptions,
  isFinished = false,
): Promise<Building[]> {
  const request = { ...requestFor(typed), near: readNear(options.near) };
  if (!request.country) throw new LostFailure('bad-options', 'A look-up needs a country.');
  if (!isWorthLookingUp(request) || (!isByPosition(request) && !readWanted(request).length)) return [];
  const { lookup } = options;
  const buildings = await withDeadline(options, (signal) =>
    typeof lookup === 'function'
      ? askSource(lookup, request, signal)
      : askEndpoint({ ...request, isFinished }, options, signal),
  ).catch((error: unknown) => {
    if (error instanceof LostFailure && error.cause !== undefined)
      error.cause = causeWithout({ ...request, ...request.near }, error.cause);
    throw error;
  });
  return buildings.filter(({ address }) => address.HNO && address.RD).slice(0, MOST_BUILDINGS);
}
