// From a record that a browser submitted to one that the provider may store.
import { buildRecord } from '../check/record/build-record.js';
import { checkConfirmed } from '../check/settled/check-confirmed.js';
import { readClaim, type Claim } from '../check/record/claim.js';
import { weightOf } from '../check/verdict/differences.js';
import type { Valid } from '../check/outcome.js';
import type { AddressRecord } from '../check/record/record.js';
import { formOfBuilding } from '../check/settled/settled.js';
import type { CivicElement } from '../civic/address.js';
import { toCarrierAddress, type CarrierAddress } from '../civic/carrier.js';
import { toPidfLo } from '../civic/pidf-lo.js';
import type { Building } from '../lookup/building.js';
import { countWords, readLookUpAnswer } from '../lookup/wire.js';
import { siftUnchecked } from './borne-out.js';
import type { Exchange } from './exchange.js';
import type { Reply } from './reply.js';
import { fromWeb, toWeb } from './from-web.js';
import { isLookUp } from './look-up.js';
import { readVerifyOptions, type VerifyOptions } from './verify-options.js';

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
const OK = 200;
/** Reading a street line takes time, and a listed one is shorter: 12 1/2 N Dr Martin Luther King Jr Blvd Ext has 12. */
const MOST_WORDS_LOOKED_UP = 14;

const refused = (reason: Refused['reason'], detail: string): Refused => ({ isAccepted: false, reason, detail });

/** The proxy as the endpoint of one check. */
function openChannel(exchange: Exchange): { fetch: typeof fetch; listed: () => Promise<Building[]> } {
  let lookingUp: Promise<Reply> | undefined;
  return {
    async fetch(url, init) {
      const incoming = fromWeb(new Request(url, init), undefined);
      const reply = exchange.handleOwn(incoming);
      if (isLookUp(incoming.header('content-type'))) lookingUp = reply;
      await reply;
      // A form gives up on a slow list, but a stored record should not lose its point and units to a race.
      await lookingUp;
      return toWeb(await reply);
    },
    async listed() {
      const reply = await lookingUp;
      return (reply?.status === OK && readLookUpAnswer(String(reply.body))) || [];
    },
  };
}

/** The elements in which the server's address is not the confirmed one. */
const differingElements = ({ address, changes }: Valid): CivicElement[] =>
  changes.filter((change) => weightOf(change, address).alters).map(({ element }) => element);

async function validate(
  { record, confirmed }: Claim,
  { asOf, service, dialect }: VerifyOptions,
  exchange: Exchange,
): Promise<AddressRecord | Refused> {
  const { fetch, listed } = openChannel(exchange);
  const lookup = exchange.hasList && countWords(formOfBuilding(confirmed.address).street) <= MOST_WORDS_LOOKED_UP;
  const outcome = await checkConfirmed(confirmed, { endpoint: OWN_ENDPOINT, fetch, lookup, asOf, service, dialect });
  if (outcome.kind === 'unavailable') return refused('unavailable', outcome.detail);
  if (outcome.kind !== 'valid') return refused('not-valid', 'The server did not find this address valid.');
  const differing = differingElements(outcome).join(', ');
  if (differing) return refused('not-valid', `The server's address differs from the confirmed one in ${differing}.`);

  const { address, misshapen } = await siftUnchecked(outcome, await listed());
  if (misshapen.length)
    return refused('not-valid', `No server confirmed this ${misshapen.join(' or ')}, and the form cannot produce it.`);
  return buildRecord({ ...outcome, address }, { ...record, verifiedAt: new Date().toISOString() });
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
  async (submitted: unknown, given: VerifyOptions = {}): Promise<Verification> => {
    const options = readVerifyOptions(given);
    const { allowUnverified, noticeId, entity } = options;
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
    const checked = claim.isValidated ? await validate(claim, options, exchange) : claim.record;
    return 'isAccepted' in checked ? checked : accept(checked, entity);
  };
