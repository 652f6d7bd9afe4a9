import { INDOOR_ELEMENTS, cityOf, elementsOf, type CivicAddress, type CivicElement } from '../src/civic/address.js';
import { omit } from '../src/civic/subsets.js';
import { readRequest, type ValidationRequest } from '../src/lost/read-request.js';
import { parseXml } from '../src/lost/xml.js';
import { DRAFT_EXCHANGES, replayDraft } from './drafts.js';
import { similarTo } from './list.js';
import { answerElsewhere } from './other-areas.js';
import { TOWN } from './town.js';
import { writeAnswer, writeError, type WrittenAnswer } from '../src/lost/write-answer.js';

export interface ServerRules {
  /** Without suggestions it behaves like the reference server: it wants the county, and names one fault at most. */
  suggests: boolean;
  /** Rejects a query without A3 for an address that has one. */
  needsMunicipality?: boolean;
  addresses?: CivicAddress[];
}

const MOST_SUGGESTIONS = 4;
/** What a street's range knows of. Anything finer is known only to an address point. */
const RANGE_ORDER: CivicElement[] = [
  'country',
  'A1',
  'A2',
  'A3',
  'A4',
  'RD',
  'PRM',
  'PRD',
  'STP',
  'STPS',
  'STS',
  'POD',
  'POM',
  'PCN',
  'PC',
  'HNP',
  'HNO',
];

const centres = new Map(
  DRAFT_EXCHANGES.flatMap(({ answer }) => (answer.similar ?? []).map((address) => [address, answer.centre] as const)),
);
const KNOWN = [...TOWN, ...centres.keys()];

function centreOf(address: CivicAddress | undefined): WrittenAnswer['centre'] {
  const name = `${address?.A3 ?? address?.A2 ?? 'Marlow Bend'} Emergency Dispatch`;
  return (address && centres.get(address)) ?? { name, uri: 'sip:sos@dispatch.example', number: '911' };
}

const hundred = (number = '') => Math.floor(Number(number) / 100);
const rangeOf = (point: CivicAddress) => omit(point, [...INDOOR_ELEMENTS, 'HNO', 'HNS', 'HNC', 'PCE']);

/** A verdict, or the name of a LoST error. */
function lookUp({ address: query, blank }: ValidationRequest, rules: ServerRules): WrittenAnswer | 'notFound' {
  const points = rules.addresses ?? KNOWN;
  const asked = [...elementsOf(query), ...blank];
  const holds = (point: CivicAddress, element: CivicElement) =>
    (point[element] ?? '').toLowerCase() === (query[element] ?? '').toLowerCase();
  const verdict = (near: CivicAddress[], valid: CivicElement[], more: Partial<WrittenAnswer>): WrittenAnswer => ({
    centre: centreOf(near[0]),
    valid,
    unchecked: asked.filter((element) => !valid.includes(element) && !more.invalid?.includes(element)),
    ...more,
  });
  const reject = (near: CivicAddress[], valid: CivicElement[], element: CivicElement) => {
    const similar = rules.suggests ? similarTo(query, points) : [];
    const omitted = Math.max(0, similar.length - MOST_SUGGESTIONS);
    return verdict(near, valid, { invalid: [element], similar: similar.slice(0, MOST_SUGGESTIONS), omitted });
  };

  const checkable = asked.filter((element) => element !== 'LOC');
  const exact = points.filter((point) => checkable.every((element) => holds(point, element)));
  if (rules.needsMunicipality && !query.A3 && (!exact.length || exact.some(({ A3 }) => A3))) {
    return reject(
      [],
      asked.filter((element) => /^(country|A1|A2)$/.test(element)),
      'A3',
    );
  }
  if (exact.length === 1) return verdict(exact, checkable, { complete: exact[0] });

  let near = points;
  const valid: CivicElement[] = [];
  for (const element of RANGE_ORDER.filter((each) => asked.includes(each))) {
    const left = near.filter((point) =>
      element === 'HNO' ? hundred(point.HNO) === hundred(query.HNO) : holds(point, element),
    );
    if (!left.length)
      return !rules.suggests && /^(country|A1|A2)$/.test(element) ? 'notFound' : reject(near, valid, element);
    near = left;
    if (element !== 'HNO') valid.push(element);
  }
  const [first = {}] = near;
  const undecided = RANGE_ORDER.find(
    (element) => element !== 'HNO' && near.some((point) => point[element] !== first[element]),
  );
  if (undecided) return rules.suggests ? reject(near, valid, undecided) : 'notFound';
  return verdict(near, valid, { complete: { ...rangeOf(first), HNO: query.HNO } });
}

/** Answers the drafts' examples as the drafts do, and any other address from the town. */
export function answerRequest(xml: string, rules: ServerRules): string {
  let request: ValidationRequest;
  try {
    request = readRequest(parseXml(xml));
    request.address = request.sent;
  } catch (error) {
    return writeError('badRequest', (error as Error).message);
  }
  const elsewhere = !rules.addresses && answerElsewhere(request);
  if (elsewhere) return elsewhere;
  const { address, id, wantsComplete, wantsSimilar } = request;
  const required: CivicElement[] = [
    'country',
    'RD',
    'HNO',
    ...(!rules.suggests && address.country === 'US' ? ['A2' as const] : []),
  ];
  const absent = required.find((element) => !address[element]);
  if (absent) return writeError('locationInvalid', `The query lacks ca:${absent}.`);

  const replay = rules.suggests && !rules.addresses && cityOf(address) ? replayDraft(address) : undefined;
  const answer = replay ?? lookUp(request, rules);
  if (answer === 'notFound') return writeError(answer, 'No single address matches.');
  // The 2011 draft sends its suggestions unasked.
  const sendsSimilar = wantsSimilar || answer.style === 'marshall-00';
  return writeAnswer(
    { ...answer, ...(!wantsComplete && { complete: undefined }), ...(!sendsSimilar && { similar: [], omitted: 0 }) },
    id,
  );
}
