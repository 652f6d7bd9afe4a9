import type { CivicAddress } from '../civic/address.js';
import { countryOf, regionsOf } from './country.js';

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

/** Types that authorities use for one kind of road, the commonest first. */
const SAME_TYPES = [
  ['County Road', 'County Route', 'County Highway', 'CR'],
  ['Farm to Market', 'Farm to Market Road', 'Farm-to-Market Road', 'FM'],
  ['Interstate', 'Interstate Highway'],
];

/** The other ways to file the address's road, if it is a numbered one. `typed` is how the person wrote it. */
export function routeFilings(
  { country = '', A1, PRM, PRD, STP, STPS, RD = '' }: CivicAddress,
  typed: string | undefined,
): RouteFiling[] {
  if (!STP || STPS || !typed) return [];
  const state = regionsOf(countryOf(country)).find(({ code }) => code === A1)?.names[0];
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
  const kinds: [isKind: boolean, filings: () => RouteFiling[]][] = [
    [country !== 'US', () => []],
    [/^(Route|Highway)$/.test(STP), () => [...ofState('named'), ...ofNation('named')]],
    [STP.startsWith('State ') || STP.startsWith(`${state} `), () => [...ofState('same'), ...ofNation('other')]],
    [/^United States (Route|Highway)$/.test(STP), () => [...ofNation('same'), ...ofState('other')]],
    [true, () => filings('same', sameTypes, sameTypes)],
  ];
  const asTyped = [typed, `${STP} ${RD}`].map((name, rarity): RouteFiling => ({
    // The typed words of "Old Route 5" include its modifier.
    patch: { STP: '', RD: name, ...(PRM && !PRD && name === typed && { PRM: '' }) },
    isWhole: true,
    rarity,
    owner: 'same',
  }));
  return [...asTyped, ...(kinds.find(([isKind]) => isKind)?.[1]() ?? [])].sort((a, b) => a.rarity - b.rarity);
}
