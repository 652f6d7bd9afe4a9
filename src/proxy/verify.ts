// From a record that a browser submitted to one that the provider may store.
import { buildRecord } from '../check/build-record.js';
import { checkConfirmed } from '../check/check-confirmed.js';
import { readClaim, type Claim } from '../check/claim.js';
import { weightOf } from '../check/differences.js';
import type { Valid } from '../check/outcome.js';
import type { AddressRecord } from '../check/record.js';
import type { CivicElement } from '../civic/address.js';
import { toCarrierAddress, type CarrierAddress } from '../civic/carrier.js';
import { toPidfLo } from '../civic/pidf-lo.js';
import type { Exchange } from './exchange.js';
import { fromWeb, toWeb } from './from-web.js';
import { isLookUp } from './look-up.js';

export interface VerifyOptions {
  /** Accepts a record that the person kept unverified, without asking a server. Default: false. */
  allowUnverified?: boolean;
  /** The `id` of the notice that the person must have accepted. Default: none is needed. */
  noticeId?: string;
  /** The URI of whoever is at the address, such as `pres:+15555550100@voip.example`. With it there is a `pidfLo`. */
  entity?: string;
}

interface Accepted {
  isAccepted: true;
  record: AddressRecord;
  carrier: CarrierAddress;
  pidfLo?: string;
}

interface Refused {
  isAccepted: false;
  reason: 'bad-record' | 'notice' | 'not-valid' | 'unavailable';
  /** A sentence for the developer. It holds no part of the address. */
  detail: string;
}

export type Verification = Accepted | Refused;

/** Queries go straight to the exchange, so this is never contacted. */
const OWN_ENDPOINT = 'http://emergency-address-proxy.invalid/lost';
const PLUS_4 = /^\d{4}$/;

const refused = (reason: Refused['reason'], detail: string): Refused => ({ isAccepted: false, reason, detail });

/** Throws a `TypeError` that names the bad option. A null is no option, since other languages write it for none. */
export function readVerifyOptions(given: { [name in keyof VerifyOptions]?: unknown }): VerifyOptions {
  const allowUnverified = given.allowUnverified ?? false;
  const [noticeId, entity] = [given.noticeId ?? undefined, given.entity ?? undefined];
  if (typeof allowUnverified !== 'boolean') throw new TypeError('allowUnverified must be true or false.');
  if (noticeId !== undefined && typeof noticeId !== 'string') throw new TypeError('noticeId must be text.');
  if (entity !== undefined && typeof entity !== 'string') throw new TypeError('entity must be text.');
  // A trial tells a bad entity, which is the portal's fault, from a bad address, which is the browser's.
  if (entity !== undefined) toPidfLo({ country: 'US' }, { entity });
  return { allowUnverified, noticeId, entity };
}

/** For one check. A form gives up on a slow list, but a stored record should not lose its point and units to a race. */
function fetchInto(exchange: Exchange): typeof fetch {
  let lookingUp: Promise<unknown> | undefined;
  return async (url, init) => {
    const incoming = fromWeb(new Request(url, init), undefined);
    const reply = exchange.handleOwn(incoming);
    if (isLookUp(incoming.header('content-type'))) lookingUp = reply;
    await reply;
    await lookingUp;
    return toWeb(await reply);
  };
}

/** The elements in which the server's address is not the confirmed one. */
function differingElements({ address, changes, unchecked }: Valid): CivicElement[] {
  // No query holds the +4, so one that is not the server's own must at least look like one.
  const isPlus4Odd = unchecked.includes('PCE') && !PLUS_4.test(address.PCE ?? '');
  const altered = changes.filter((change) => weightOf(change, address).alters).map(({ element }) => element);
  return isPlus4Odd ? [...altered, 'PCE'] : altered;
}

async function validate({ record, confirmed }: Claim, exchange: Exchange): Promise<AddressRecord | Refused> {
  const options = { endpoint: OWN_ENDPOINT, fetch: fetchInto(exchange), lookup: exchange.hasList };
  const outcome = await checkConfirmed(confirmed, options);
  if (outcome.kind === 'unavailable') return refused('unavailable', outcome.detail);
  if (outcome.kind !== 'valid') return refused('not-valid', 'The server did not find this address valid.');
  const differing = differingElements(outcome).join(', ');
  if (differing) return refused('not-valid', `The server's address differs from the confirmed one in ${differing}.`);
  return buildRecord(outcome, { ...record, verifiedAt: new Date().toISOString() });
}

function accept(record: AddressRecord, entity: string | undefined): Verification {
  const accepted: Accepted = { isAccepted: true, record, carrier: toCarrierAddress(record.address) };
  try {
    return entity ? { ...accepted, pidfLo: toPidfLo(record.address, { entity }) } : accepted;
  } catch (error) {
    return refused('bad-record', (error as Error).message);
  }
}

export const createVerify =
  (exchange: Exchange) =>
  async (submitted: unknown, options: VerifyOptions = {}): Promise<Verification> => {
    const { allowUnverified, noticeId, entity } = readVerifyOptions(options);
    let claim: Claim;
    try {
      claim = readClaim(submitted);
    } catch (error) {
      return refused('bad-record', (error as Error).message);
    }
    if (noticeId !== undefined && claim.record.notice?.id !== noticeId)
      return refused('notice', 'The person has not accepted this notice.');
    if (!claim.isValidated && !allowUnverified)
      return refused('not-valid', 'The record is unverified. See allowUnverified.');
    const checked = claim.isValidated ? await validate(claim, exchange) : claim.record;
    return 'isAccepted' in checked ? checked : accept(checked, entity);
  };
