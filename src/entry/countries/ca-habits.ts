import { FRENCH_DIRECTIONS, FRENCH_TYPES } from '../../civic/vocabulary/french.js';
import type { Habits } from '../reader/habits.js';

// The types are Canada Post's, where they differ from the USPS's.
export default {
  words: {
    plainType: 'Close,Concession conc,Crescent cr,Line,Private pvt,Rise,Sideroad,Wynd,Townline tline',
    softType: `Byway,Bypass by-pass,Campus,Centre ctr,Circuit circt,Corners crnrs,Cul-de-sac cds,Diversion divers,Esplanade espl,
Extension exten,Grounds grnds,Harbour harbr,Highlands hghlds,Landing landng,Limits lmts,Link,Lookout lkout,Maze,Moor,
Parade,Park pk,Pathway ptway,Plateau plat,Promenade prom,Range rg,Subdivision subdiv,Thicket thick,Towers,
Turnabout trnabt,Village villge,Villas,Wharf,Wood`,
    frenchType: FRENCH_TYPES,
    frenchDirection: FRENCH_DIRECTIONS,
    elision: "de_l'",
    knownCity: 'Québec quebec_city ville_de_québec',
    routeType: 'Range_Road rr,Concession conc,Line,Sideroad,Regional_Road',
  },
  shapes: {
    frenchOrdinal: (text) =>
      /^\d+(e|[eè]?re|er|i?[eè]me)$/i.test(text) && text.replace(/i?[eè]me/i, 'e').replace(/[eè]re/i, 're'),
  },
  patterns: {
    unitFirst: `
    0    UNIT=label|unitName -|/                            :: 12-345 Queen St
    1    UNIT:label UNIT:,|and UNIT:label UNIT:,|and? UNIT:label? UNIT:,|and? UNIT:label? -|/ :: 3,4,6 - 345 Queen St
    3    UNIT=number spaced                                 :: 1204 9835 113 St NW`,
    number: `
    1    HNO=number HNO=- HNO=number                        :: Apt 4, 12-14 Queen St`,
    routeNumber: `
    0    RD=number RD=- RD=number                           :: 53110 Range Rd 21-3`,
    street: `
    0.3  STP=frenchType STPS=separator? RD=name+            :: 12 rue de la Gare
    0.1  STP=frenchType STPS=separator? RD=name+ ,? POD=frenchDirection :: 12 boul. René-Lévesque E
    0.2  STP=frenchType STPS=elision joined RD=name+        :: 12 rue de l'Anse
    0    STP=frenchType STPS=elision joined RD=name+ ,? POD=frenchDirection :: 12 rue de l'Anse O
    0    RD=frenchOrdinal STS=frenchType POD=frenchDirection? :: 10 12e Rue O
    0.1  RD:frenchOrdinal STS=frenchType POD=frenchDirection? :: 10 12ème Rue O
    1.5  RD=frenchType RD=name+                             :: 12 rue Peel`,
    back: `
    0.6  POD=frenchDirection                                :: 800 Gouin O`,
  },
} satisfies Habits;
