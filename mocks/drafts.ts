import { CITY_ELEMENTS, STREET_ELEMENTS, cityOf, type CivicAddress, type CivicElement } from '../src/civic/address.js';
import { sameValue } from '../src/civic/compare.js';
import type { WrittenAnswer } from '../src/lost/write-answer.js';

/** An example from an Internet-Draft. Its elements and values are the draft's. */
export interface DraftExchange {
  source: string;
  asked: CivicAddress;
  answer: WrittenAnswer;
}

const centre = (name: string, user: string, number = '911') => ({ name, uri: `sip:${user}@example.com`, number });
const LEETS = centre('Leets 911', 'leets-911');
const SEATTLE = centre('Seattle 911', 'seattle-911');

const fifteenth = (A2: string, city: string, more: CivicAddress): CivicAddress => ({
  country: 'US',
  A1: 'WA',
  A2,
  A3: city,
  RD: '15TH',
  STS: 'AVENUE',
  HNO: '6000',
  PCN: city,
  ...more,
});

/** Drafts -10, -17 and -19 tell the same two stories about different towns. */
const completed = (source: string, county: string, city: string, where: WrittenAnswer['centre']): DraftExchange => ({
  source,
  asked: { country: 'US', A1: 'WA', A3: city, RD: '15th', STS: 'Avenue', POD: 'Northwest', HNO: '6000' },
  answer: {
    centre: where,
    valid: ['country', 'A1', 'A3', 'RD', 'STS', 'POD', 'HNO'],
    complete: fifteenth(county, city.toUpperCase(), { POD: 'NORTHWEST', PC: '98106' }),
  },
});

const lackingDirection = (
  source: string,
  county: string,
  city: string,
  more: Pick<WrittenAnswer, 'centre' | 'omitted'>,
): DraftExchange => ({
  source,
  asked: fifteenth(county, city, { PC: '98106' }),
  answer: {
    ...more,
    valid: ['country', 'A1', 'A3', 'STS', 'RD'],
    invalid: ['POD'],
    unchecked: ['HNO'],
    similar: [
      fifteenth(county, city, { POD: 'NORTHWEST', PC: '98106' }),
      fifteenth(county, city, { POD: 'NORTHEAST', PC: '98105' }),
    ],
  },
});

const SHIRLEY = { country: 'AU', A1: 'QLD', A3: 'PIMPANA', RD: 'SHIRLEY', STS: 'STREET', HNO: '98', PC: '4209' };
const SEATTLE_2011 = { country: 'US', A1: 'WA', A3: 'SEATTLE', RD: '15TH', STS: 'AVE', HNO: '6000', PCN: 'SEATTLE' };
const CONRAD = { country: 'US', A1: 'PA', PC: '16046', PCN: 'Mars', RD: 'Conrad', STS: 'DR', HNO: '470' };

export const DRAFT_EXCHANGES: DraftExchange[] = [
  completed('draft-ietf-ecrit-similar-location-19 and -17, section 5.1', 'SHOWAK COUNTY', 'Leets', LEETS),
  {
    source: 'draft-ietf-ecrit-similar-location-19, section 5.2',
    asked: { ...SHIRLEY, PCN: 'PIMPANA' },
    answer: {
      centre: centre('Australian 000', '000', '000'),
      valid: ['country', 'A1', 'A3', 'STS', 'RD'],
      invalid: ['POD'],
      unchecked: ['HNO', 'PC', 'PCN'],
      similar: ['NORTH', 'SOUTH'].map((POD) => ({ ...SHIRLEY, POD, PCN: 'PIMPANAS' })),
      omitted: 5,
    },
  },
  lackingDirection('draft-ietf-ecrit-similar-location-17, section 5.2', 'SHOWAK COUNTY', 'LEETS', {
    centre: LEETS,
    omitted: 5,
  }),
  completed('draft-ietf-ecrit-similar-location-10, section 5.1', 'KING COUNTY', 'Seattle', SEATTLE),
  {
    source: 'draft-marshall-ecrit-similar-location-00, section 4',
    // The draft's request has "15th Ave" in A6.
    asked: { country: 'US', A1: 'WA', A3: 'Seattle', RD: '15th', STS: 'Ave', HNO: '6000' },
    answer: {
      style: 'marshall-00',
      centre: SEATTLE,
      valid: ['country', 'A1', 'A3'],
      invalid: ['A6'],
      unchecked: ['HNO'],
      similar: [
        { ...SEATTLE_2011, POD: 'NW', PC: '98107' },
        { ...SEATTLE_2011, POD: 'NE', PC: '98105' },
      ],
    },
  },
  lackingDirection('draft-ietf-ecrit-similar-location-10, section 5.2', 'KING COUNTY', 'SEATTLE', { centre: SEATTLE }),
  {
    source: 'draft-rosen-ecrit-completed-location-00, section 1',
    asked: CONRAD,
    answer: {
      style: 'rosen-00',
      // The draft names the centre, and gives only the two addresses of the exchange.
      centre: centre('Allegheny PSAP', 'allegheny-911'),
      valid: ['country', 'A1', 'RD', 'STS', 'HNO', 'PC', 'PCN'],
      complete: { ...CONRAD, A2: 'Allegheny', A3: 'Pine' },
    },
  },
];

/** The draft's answer to a query for its address, however it is spelled. Most of the drafts' queries have no county. */
export function replayDraft(query: CivicAddress): WrittenAnswer | undefined {
  const agrees = (element: CivicElement, address: CivicAddress) => sameValue(element, query[element], address[element]);
  return DRAFT_EXCHANGES.find(({ asked, answer: { complete } }) => {
    const known = complete ?? asked;
    return (
      (['country', 'A1', 'HNO', ...STREET_ELEMENTS] as const).every((element) => agrees(element, asked)) &&
      CITY_ELEMENTS.some((element) => asked[element] && sameValue(element, asked[element], cityOf(query))) &&
      (!query.PC || agrees('PC', known))
    );
  })?.answer;
}
