// Scores how strongly a column's name, such as HOUSE_NO or StPreDir, suggests each part of an address.
import { fold } from '../civic/fold.js';
import { standardRoleOf, type Role } from './roles.js';

/**
 * A meaning is what a column may be found to hold: any role, or a `line`.
 * A line is a house number and its street in one cell, such as "12 Elm St".
 */
export type Meaning = Role | 'line';

/**
 * An idea is what a word in a column's name stands for: "addr" and "adresse" both give the idea `address`. Commas
 * separate the entries, and an entry's first word names its idea. The last three ideas cover unrelated words: `site`
 * marks the site's own address, `plain` is for filler, and `other` marks anything else, such as an owner or a phone.
 */
const IDEAS = `address addr add adr adrs addrs adresse ad,house hse hs hous civic civique h,number num no nbr nr numb nmbr numero,
street st str stn strt road rd rue thoroughfare,name nam nm nme nom,type typ tp designator,full complete whole label concat combined formatted,
dir direction directional drctn,quadrant quad,pre prefix pfx pref prfx,suffix suf suff sfx sufx,post pos pst,
mod modifier qualifier,sep separator,fraction frac half,line,1 one first,2 two,5,unit apt apartment suite ste flat subaddress subadd,
building bldg bld blg,floor flr level,room,city town suburb locality ville,community comm place,
municipality muni mun municipal csd township twp,county cnty parish,state,province prov pr territory,country,
zip zipcode postcode pc,postal usps po,code cd abbr abbrev abvn abv,id uid guid key pid fid oid objectid,
lat latitude,lon long lng longitude,x,y,coordinates coord coords,status lifecycle,effective eff,date dt,
expires expire expired expiration expiry exp retired retire,mail mailing,msag,
site situs property prop physical phys service location loc premise e911 911 emergency,
plain official std standard primary main base eng en text txt value val point pt geo gps dd wgs84 inc,
other owner own taxpayer billing bill ship shipping cross xstreet intersecting alias alt alternate aka old former prev previous legacy lst
from to low high lo hi left right min max last end range side facing parity phone tel telephone fax email ip mac account acct parcel lot block
route box count flag source`;
const IDEA_OF = new Map(
  IDEAS.split(',').flatMap((entry) => {
    const words = entry.trim().split(/\s+/);
    return words.map((word) => [word, words[0] as string] as const);
  }),
);
const UNKNOWN = '?';
const SHAPEFILE_NAME_LENGTH = 10;

/**
 * Scores a column's name by its ideas (see `IDEAS`). `mustHave` lists alternatives, each a score and the ideas that
 * earn it: '5 house number' gives HOUSE_NO 5 points. A name scores 0 if it has any further idea, unless that idea is
 * in `mayHave` or `ALWAYS_ALLOWED`. An unknown word only lowers the score, except in `NEEDS_EVERY_WORD_KNOWN`.
 */
const PATTERNS: Partial<Record<Meaning, [mayHave: string, mustHave: string]>> = {
  line: ['street line full 1', '5 full address,4 address,3 line 1,2 site,2 street,2 full'],
  street: ['name address', '5 full street,4 full name'],
  HNP: ['address house street 1', '5 number pre,4 house pre'],
  HNO: [
    'address street full 1',
    '5 house number,5 address number,4 street number,4 house,3 number,2 building number,2 address',
  ],
  HNS: ['address house street number 1', '5 number suffix,4 house suffix,4 fraction,3 address suffix,1 suffix'],
  PRM: ['street name', '5 pre mod'],
  PRD: ['street name address house code', '5 pre dir,3 pre,2 dir'],
  STP: ['street name', '5 pre type,2 pre'],
  STPS: ['street name pre type', '5 sep'],
  RD: ['address 1', '5 street name,3 street,1 name'],
  STS: ['street name address code', '5 post type,5 suffix type,4 street type,3 suffix,2 type'],
  POD: ['street name address house code', '5 post dir,5 suffix dir,4 quadrant,2.5 suffix,2 post,2 dir'],
  POM: ['street name', '5 post mod,5 suffix mod'],
  BLD: ['address', '4 building,2 building number'],
  FLR: ['address number 1', '4 floor'],
  UNIT: ['address street building number full line 1', '4 unit,3 unit id,3 address 2,3 line 2,3 street 2'],
  UNIT_PRETYPE: ['address building pre', '4 unit type'],
  ROOM: ['number', '4 room'],
  city: ['address name municipality', '4 city,2 community,1 msag community'],
  PCN: [
    'address name',
    '5 postal city,5 post city,5 postal community,4 zip city,4 zip name,4 postal name,4 mail city,4 mail municipality',
  ],
  A3: ['name', '4 municipality'],
  A2: ['name', '4 county'],
  A1: ['address name code id state province', '4 state,4 province,3 mail state,3 mail province,1 street'],
  PC: ['address code number 5 zip postal post', '5 zip,5 postal,5 post code,3 mail zip,3 mail postal'],
  country: ['address name code', '4 country'],
  effective: ['date', '4 effective'],
  expires: ['date', '4 expires'],
  status: ['address code', '4 status'],
  latitude: ['address coordinates y', '4 lat,2 y'],
  longitude: ['address coordinates x', '4 lon,2 x'],
};
const ALWAYS_ALLOWED = ['plain', 'site'];
/** Values say little about these roles, so the name must be clear: one unknown word makes it score 0. */
const NEEDS_EVERY_WORD_KNOWN = /^(BLD|FLR|UNIT.*|ROOM|A2|A3|country|effective|expires|status)$/;
export const STANDARD_SCORE = 6;
const COST_OF_UNKNOWN_WORD = 1.5;
const BONUS_FOR_SITE = 0.75;

/**
 * Splits letters such as "housenum" into the fewest known words, and returns their ideas: [['house', 'number']].
 * Splits that tie are all returned. If `isCut`, the last word may be incomplete, as shapefiles cut long names short.
 */
function ideasIn(run: string, isCut: boolean): string[][] {
  const ways: string[][][] = [[[]]];
  for (let end = 1; end <= run.length; end++) {
    const found = ways.flatMap((before, start) => {
      const piece = run.slice(start, end);
      const ideas = new Set(IDEA_OF.has(piece) ? [IDEA_OF.get(piece) as string] : []);
      if (isCut && end === run.length && (!ideas.size || piece.length === 1))
        for (const [word, idea] of IDEA_OF) if (word.startsWith(piece)) ideas.add(idea);
      return before.flatMap((way) => [...ideas].map((idea) => [...way, idea]));
    });
    const fewest = Math.min(...found.map(({ length }) => length));
    ways.push(found.filter(({ length }) => length === fewest));
  }
  return ways.at(-1) ?? [];
}

const LONGEST_RUN = 30;
const OF_ANOTHER_ADDRESS = /owner|alias|cross|phone|billing|^(own|alt|old)/;

/**
 * Returns each sense of a column's name. A sense is one way to understand the name, as a list of ideas.
 * The cut-off name ST_PREFIXD has several, among them "street pre dir" and "street pre date".
 */
export function readName(name: string): string[][] {
  const spaced = name.replace(/#/g, ' number ').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const runs = fold(spaced).match(/e?911|wgs84|\p{L}+|\d+/gu) ?? [];
  const isCut = name.trim().length === SHAPEFILE_NAME_LENGTH && /^\w+[a-z]$/i.test(name.trim());
  return runs.reduce<string[][]>(
    (senses, run, at) => {
      const ways = run.length > LONGEST_RUN ? [] : ideasIn(run, isCut && at === runs.length - 1);
      if (!ways.length) ways.push([OF_ANOTHER_ADDRESS.test(run) ? 'other' : UNKNOWN]);
      return senses.flatMap((sense) => ways.map((way) => [...sense, ...way])).slice(0, IDEA_OF.size);
    },
    [[]],
  );
}

function scoreIdeas(ideas: string[], meaning: Meaning): number {
  const [mayHave = '', mustHave = ''] = PATTERNS[meaning] ?? [];
  const unknown = ideas.filter((idea) => idea === UNKNOWN).length;
  if (unknown && NEEDS_EVERY_WORD_KNOWN.test(meaning)) return 0;
  const scores = mustHave.split(',').map((pattern) => {
    const [score, ...needed] = pattern.split(' ');
    const allowed = [...needed, ...mayHave.split(' '), ...ALWAYS_ALLOWED, UNKNOWN];
    const fits = needed.every((idea) => ideas.includes(idea)) && ideas.every((idea) => allowed.includes(idea));
    const bonus = ideas.includes('site') ? BONUS_FOR_SITE : 0;
    return fits && score ? Number(score) + bonus - unknown * COST_OF_UNKNOWN_WORD : 0;
  });
  return Math.max(0, ...scores);
}

/** How strongly a column's name suggests the meaning: 0 for not at all, and `STANDARD_SCORE` for a standard name. */
export function scoreName(name: string, senses: string[][], meaning: Meaning): number {
  // "Number" and "Street" are standard names, but vague. They are scored like other names, so HOUSE_NO can beat them.
  const isStandard = standardRoleOf(name) === meaning && !/^\W*(number|street)\W*$/i.test(name);
  return isStandard ? STANDARD_SCORE : Math.max(...senses.map((ideas) => scoreIdeas(ideas, meaning)));
}

/** Whether a column's name can be split into known words, with nothing left over. */
export const isUnderstood = (senses: string[][]): boolean => senses.some((ideas) => !ideas.includes(UNKNOWN));
