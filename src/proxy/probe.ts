// Asks each upstream once, by the way that a real query takes.
import type { CivicAddress } from '../civic/address.js';
import { readAnswer } from '../lost/answer.js';
import { ADDRESS_ERRORS } from '../lost/client.js';
import { LostFailure } from '../lost/failure.js';
import { readRequest } from '../lost/read-request.js';
import { writeRequest } from '../lost/request.js';
import { decodeXml, parseXml } from '../lost/xml.js';
import { forward, type Route } from './forward.js';
import type { ProxyOptions, Validator } from './options.js';
import { Refusal } from './refusal.js';
import { createRoute } from './route.js';
import { readUpstreams, type Server } from './upstreams.js';

const STREET = { HNO: '100', RD: 'Main', STS: 'Street' };
const PLACE = { country: 'US', A1: 'OH', A2: 'Montgomery County', A3: 'Dayton', PCN: 'Dayton', PC: '45402' };

export interface ProbeResult {
  isWell: boolean;
  line: string;
}

/** A server may redirect what is outside its area, whereas a carrier needs a city and a postal code. */
function sampleFor(upstream: Server | Validator): CivicAddress {
  const [area] = [upstream.covers ?? []].flat();
  if (!area || 'validate' in upstream) return { ...PLACE, ...STREET };
  const [country, A1, A2] = area.split('/').map((part) => part.trim());
  return A1 ? { country, A1, ...(A2 && { A2 }), ...STREET } : { ...(country === 'US' && PLACE), country, ...STREET };
}

/** Undefined if the upstream did as it should. */
async function faultOf(upstream: Server | Validator, route: Route): Promise<string | undefined> {
  const id = `probe${Date.now()}`;
  // Every server takes plain RFC 5222, so one query is enough.
  const xml = writeRequest({ address: upstream.probe ?? sampleFor(upstream) }, id, { dialect: 'rfc5222' });
  const root = parseXml(xml);
  const query = { bytes: Buffer.from(xml), root, request: readRequest(root), language: undefined };
  const { body, verdict = 'no verdict' } = await forward(query, [upstream], route);
  const answer = readAnswer(typeof body === 'string' ? body : decodeXml(body));
  const response = answer.kind === 'response' ? answer : undefined;
  const isStreetUnchecked = upstream.probe?.RD && !response?.validation?.valid.includes('RD');
  const faults: [isSo: unknown, fault: string][] = [
    [response?.usedIds.some((used) => used !== id), 'it answered another request'],
    [!response?.validation && !ADDRESS_ERRORS.includes(verdict), `it answered with ${verdict}`],
    [upstream.probe && verdict !== 'valid', `the probe address is not valid (${verdict})`],
    [isStreetUnchecked, "it did not check the probe address's street"],
  ];
  return faults.find(([isSo]) => isSo)?.[1];
}

function describeFailure(error: unknown): string {
  if (error instanceof LostFailure) return error.message;
  if (!(error instanceof Refusal)) throw error;
  const cause = error.more.log?.cause;
  return cause ? `${error.outcome} (${cause})` : error.outcome;
}

/** One result for each upstream, in order. A line names only the host, since a URL may hold a secret. */
export function probeUpstreams(options: ProxyOptions): Promise<ProbeResult[]> {
  const route = createRoute(options);
  const results = readUpstreams(options.upstream).map(async (upstream, index) => {
    const start = performance.now();
    const fault = await faultOf(upstream, route).catch(describeFailure);
    const who = `upstream ${index + 1}, ${'validate' in upstream ? upstream.name : upstream.url.host}`;
    const time = `${Math.round(performance.now() - start)} ms`;
    return { isWell: !fault, line: fault ? `${who}: failed after ${time}: ${fault}` : `${who}: ok in ${time}` };
  });
  return Promise.all(results).finally(route.connections.close);
}
