// Numbered roads: whose a road is, and the ways in which authorities file it.
import type { CivicAddress } from '../address.js';
import { glossary } from '../vocabulary/glossary.js';
import { ROAD_WORD, direction } from '../vocabulary/words.js';
import { plainWords } from './key.js';

const ownerWord = glossary('nation us united u,interstate i,county co cr cty,town township twp,farm fm,state sr sh');

/** Types that authorities use for one owner's roads, the commonest first. */
const SAME_TYPES = [
  ['County Road', 'County Route', 'County Highway', 'CR'],
  ['Farm to Market', 'Farm to Market Road', 'Farm-to-Market Road', 'FM'],
  ['Interstate', 'Interstate Highway'],
];
const ROUTE = /^(\D+?) ?(\d+(?:\.\d+)?(?:[a-df-mo-rt-vx-z]\b)?)(?!st|nd|rd|th|[\d.]) ?(.*)$/;

/** "VT-30", "Route 30 North" and "Old US Highway 2". The owner of a plain "Route 30" is ''. */
export function readRoute(
  words: string[],
): { owner: string; number: string; isOld: boolean; rest: string[] } | undefined {
  const [, before = '', number = '', after = ''] = ROUTE.exec(words.join(' ')) ?? [];
  const type = before.split(' ');
  const last = type.at(-1) ?? '';
  const isRoadWord = (word: string) => word !== '' && !word.replace(ROAD_WORD, '');
  const isStateCode = last.length === 2 && type.length === 1 && !direction(last);
  if (!(isRoadWord(last) || ownerWord(last) || isStateCode) || direction(type[0])) return undefined;
  const named = type.filter((word) => word !== 'old' && !isRoadWord(word));
  const owner = named.map((word) => ownerWord(word)).find(Boolean) ?? (named.length ? 'state' : '');
  return { owner, number, isOld: type[0] === 'old', rest: plainWords(after) };
}

/** One way in which an authority may file a numbered road. */
export interface RouteFiling {
  patch: CivicAddress;
  /** The whole name is in RD, as in "VT Route 100". Otherwise the type is in STP, and RD is the number. */
  isWhole: boolean;
  /** 0 for the commonest. */
  rarity: number;
  /** `named` says whose road an unnamed "Route 11" is. `other` says that it is not the one that was typed. */
  owner: 'same' | 'named' | 'other';
}

/** The other ways to file the address's road, if it is a numbered one. `typed` is how the person wrote it, and `state` is A1's name. */
export function routeFilings(
  { country = '', A1, PRM, PRD, STP, STPS, RD = '' }: CivicAddress,
  typed: string | undefined,
  state: string | undefined,
): RouteFiling[] {
  if (!STP || STPS || !typed) return [];
  // The person's own word for the road comes first.
  const [word, otherWord] = /h\w*wa?y/i.test(typed) ? ['Highway', 'Route'] : ['Route', 'Highway'];
  function filings(owner: RouteFiling['owner'], wholes: string[], types: string[]): RouteFiling[] {
    return [
      ...wholes.map((type, rarity) => ({ patch: { STP: '', RD: `${type} ${RD}` }, isWhole: true, rarity, owner })),
      ...types.map((type, rarity) => ({ patch: { STP: type }, isWhole: false, rarity, owner })),
    ];
  }
  const ofState = (owner: RouteFiling['owner']) =>
    filings(
      owner,
      [`${A1} ${word}`, `State ${word}`, `${state} ${word}`, `${A1} ${otherWord}`, `State ${otherWord}`, word],
      [`State ${word}`, 'State Road', `${state} ${word}`, `State ${otherWord}`, `${state} ${otherWord}`, word],
    );
  const ofNation = (owner: RouteFiling['owner']) =>
    filings(
      owner,
      [`US ${word}`, `US ${otherWord}`, word],
      [`United States ${word}`, `United States ${otherWord}`, `US ${word}`],
    );
  const sameTypes = SAME_TYPES.find((types) => types.includes(STP)) ?? [];
  const isHighway = /(Route|Highway)$/.test(STP) || STP.startsWith('State ');
  const byOwner: Record<string, (() => RouteFiling[]) | undefined> = {
    '': () => [...ofState('named'), ...ofNation('named')],
    state: () => [...ofState('same'), ...ofNation('other')],
    nation: () => [...ofNation('same'), ...ofState('other')],
  };
  const ofOwner = isHighway ? byOwner[readRoute(plainWords(`${STP} 1`))?.owner ?? 'none'] : undefined;
  const others = country === 'US' ? (ofOwner?.() ?? filings('same', sameTypes, sameTypes)) : [];
  const asTyped = [typed, `${STP} ${RD}`].map((name, rarity): RouteFiling => ({
    // The typed words of "Old Route 5" include its modifier.
    patch: { STP: '', RD: name, ...(PRM && !PRD && name === typed && { PRM: '' }) },
    isWhole: true,
    rarity,
    owner: 'same',
  }));
  return [...asTyped, ...others].sort((a, b) => a.rarity - b.rarity);
}
