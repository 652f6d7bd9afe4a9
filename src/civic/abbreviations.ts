import type { CivicAddress } from './address.js';
import { fold } from './fold.js';
import { FRENCH_DIRECTIONS, FRENCH_TYPES } from './vocabulary/french.js';
import { glossaryEntries } from './vocabulary/glossary.js';
import { NAME_LIKE_TYPES, PLAIN_TYPES } from './vocabulary/street-types.js';
import { DIRECTIONS, UNIT_NAMES } from './vocabulary/words.js';

/** Gives a word's standard form, or the word itself if it has none. */
type Abbreviate = (word: string) => string;

export interface Abbreviations {
  direction: Abbreviate;
  streetType: Abbreviate;
  designator: Abbreviate;
}

// Each table is a glossary whose first variant is the standard form.

/** Where Publication 28, appendix C1, differs from the first variant in the vocabulary. */
const USPS_EXCEPTIONS = `Arcade arc,Centre ctr,Isle isle isles,Loop loop loops lp,Oval oval ovl,Park park prk parks,Parkways pkwy pkwys,
Path path paths,Pike pike pikes,Spurs spur,Walks walk,Way way wy`;
const USPS_DESIGNATORS = `Apartment apt,Building bldg,Department dept,Floor fl,Hangar hngr,Room rm,Space spc,
Suite ste,Trailer trlr`;

/** Canada Post shortens far fewer types than the USPS, and many of them differently. */
const CANADA_POST_TYPES = `Avenue ave,Boulevard blvd,By-pass bypass,Centre ctr,Circle cir,Circuit circt,Concession conc,
Corners crnrs,Court crt ct,Crescent cres,Crossing cross,Cul-de-sac cds,Diversion divers,Drive dr,Esplanade espl,
Estates estate,Expressway expy,Extension exten,Freeway fwy,Gardens gdns,Grounds grnds,Harbour harbr,Heights hts,
Highlands hghlds,Highway hwy,Landing landng,Lane lane ln,Limits lmts,Lookout lkout,Mountain mtn,Orchard orch,Park pk,
Parkway pky pkwy,Passage pass,Pathway ptway,Place pl,Plateau plat,Point pt,Private pvt,Range rg,Road rd,Square sq,
Street st,Subdivision subdiv,Terrace terr ter,Thicket thick,Townline tline,Trail trail trl,Turnabout trnabt,Village villge`;
const FRENCH_EXCEPTIONS = 'Centre c,Passage pass,Place place pl';
const CANADA_POST_DESIGNATORS = 'Apartment apt,Appartement app';

const capitalize = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

function abbreviator(entries: string, write = capitalize): Abbreviate {
  const fullForms = glossaryEntries(entries);
  const standardForms = new Map<string | undefined, string>();
  for (const entry of entries.split(',')) {
    const [full = '', standard = full] = entry.trim().split(/\s+/);
    standardForms.set(full, write(standard));
  }
  return (word) => standardForms.get(fullForms.get(fold(word))) ?? word;
}

const directions = (entries: string) => abbreviator(entries, (letters) => letters.toUpperCase());
const canadaPost = (types: string): Abbreviations => ({
  direction: directions(`${DIRECTIONS},${FRENCH_DIRECTIONS}`),
  streetType: abbreviator(types),
  designator: abbreviator(CANADA_POST_DESIGNATORS),
});

const STANDARDS = {
  usps: (): Abbreviations => ({
    direction: directions(DIRECTIONS),
    streetType: abbreviator(`${PLAIN_TYPES},${NAME_LIKE_TYPES},${USPS_EXCEPTIONS}`),
    designator: abbreviator(`${UNIT_NAMES},${USPS_DESIGNATORS}`),
  }),
  canadaPostEnglish: () => canadaPost(`${FRENCH_TYPES},${CANADA_POST_TYPES}`),
  canadaPostFrench: () => canadaPost(`${CANADA_POST_TYPES},${FRENCH_TYPES},${FRENCH_EXCEPTIONS}`),
  none: (): Abbreviations => ({ direction: String, streetType: String, designator: String }),
};
type Standard = keyof typeof STANDARDS;

/** The only names that a French type follows, as in "12e Avenue". */
const FRENCH_ORDINAL = /^\d+(e|re|er|i?[eè](me|re))$/i;

export function standardOf({ country = '', RD = '' }: CivicAddress): Standard {
  if (fold(country) === 'ca') return FRENCH_ORDINAL.test(RD) ? 'canadaPostFrench' : 'canadaPostEnglish';
  return fold(country) === 'us' ? 'usps' : 'none';
}

const built: Partial<Record<Standard, Abbreviations>> = {};

/** Built at first use, so that a bundler can drop the tables from programs that never ask. */
export const abbreviationsOf = (standard: Standard): Abbreviations => (built[standard] ??= STANDARDS[standard]());
