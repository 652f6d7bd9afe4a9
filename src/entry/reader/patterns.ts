// Step 3: the habits that people have, one a line. docs/reading.md explains the notation.

/** What a pattern stands for. `rank.ts` says which may follow which. */
export type Part =
  | 'unitFirst'
  | 'number'
  | 'suffix'
  | 'front'
  | 'street'
  | 'routeType'
  | 'routeNumber'
  | 'back'
  | 'numberLast'
  | 'bareUnit'
  | 'indoors'
  | 'note'
  | 'gap'
  | 'place';

/** A line is a cost, the terms, and after `::` an example. The reading with the lowest total is the likeliest. */
export type Patterns = Partial<Record<Part, string>>;

/** For any country. */
export const COMMON: Patterns = {
  unitFirst: `
    1    UNIT=label|unitName ,                              :: 4B, 12 Elm St
    1.2  UNIT=unitName                                      :: Basement 12 Elm St`,
  bareUnit: `
    1.5  UNIT=label                                         :: 12 Elm St 4B
    1.8  UNIT=splitLabel                                    :: 12 Elm St 4 B
    1.7  UNIT=label joined UNIT=/ UNIT=letter               :: 12 Elm St 4A/B
    1.7  UNIT:shortWord                                     :: 12 Elm St Su 200
    0.9  ( UNIT=unitName )                                  :: 12 Elm St (rear)
    1    UNIT=unitName                                      :: 12 Elm St rear`,
  indoors: `
    0    TYPE=unitWord joined? -? numberSign? UNIT=label    :: 12 Elm St Apt #4
    0.3  TYPE=unitWord joined? numberSign? UNIT=splitLabel  :: 12 Elm St Apt B - 204
    0    TYPE=unitWord numberSign? UNIT=number UNIT=fraction :: 12 Elm St Apt 4 1/2
    0.9  TYPE=unitWord numberSign? UNIT=label UNIT:/|and UNIT=label :: 12 Elm St Ste A/B
    0.95 numberSign UNIT=label UNIT:/|and UNIT=label        :: 12 Elm St #1 & 2
    0.5  TYPE=generalUnit #? UNIT=unitName                  :: 12 Elm St Apt Rear
    0.6  generalUnit TYPE=unitWord numberSign? UNIT=label   :: 12 Elm St Unit Unit 7
    1.4  TYPE=misspeltUnit joined? numberSign? UNIT=label   :: 12 Elm St Suit 200
    1    TYPE=generalUnit UNIT=numberWord                   :: 12 Elm St Suite Two Hundred
    1    TYPE=unitWord UNIT=romanceNumber end               :: 12 Elm St Apto Tres
    0.7  TYPE=generalUnit UNIT=unitName UNIT=number         :: 12 Elm St Apt Bsmt 2
    2    TYPE=generalUnit UNIT=plainWord                    :: 12 Elm St Suite Aspen
    1    UNIT=label|unitName TYPE=generalUnit end           :: 12 Elm St Basement Apt
    0.05 numberSign UNIT=label                              :: 12 Elm St #4
    0.5  # UNIT=unitName                                    :: 12 Elm St #Bsmt
    0.35 # UNIT=splitLabel                                  :: 12 Elm St #4 B
    0    floorWord joined? numberSign? FLR=number|ordinal|numberWord :: 12 Elm St Floor 3
    0.1  generalUnit? #? FLR=ordinal joined? floorWord      :: 12 Elm St Thirty Second Floor
    0.5  generalUnit? #? FLR=number joined? floorWord       :: 12 Elm St # 3 Fl
    0    buildingWord joined? -? numberSign? BLD=label      :: 12 Elm St Bldg C
    1.5  buildingWord BLD=plainWord                         :: 12 Elm St Building North
    0    roomWord joined? -? numberSign? ROOM=label         :: 12 Elm St Rm 5
    0.2  ( TYPE=unitWord joined? numberSign? UNIT=label )   :: 12 Elm St (Apt 4)
    0.25 ( numberSign UNIT=label )                          :: 12 Elm St (#4)
    0.2  ( floorWord FLR=number )                           :: 12 Elm St (Floor 3)
    0.2  ( FLR=ordinal floorWord )                          :: 12 Elm St (3rd floor)
    0.2  ( buildingWord BLD=label )                         :: 12 Elm St (Bldg C)
    0.2  ( roomWord ROOM=label )                            :: 12 Elm St (Rm 5)
    0    PO_BOX=poBox joined? numberSign? PO_BOX=label?     :: 12 Elm St, PO Box 7
    1    PO_BOX=box joined? numberSign? PO_BOX=number       :: 12 Elm St, Box 7`,
  note: `
    0.5  LOC=accessWord+ LOC=numberSign? LOC=label+         :: 12 Elm St, gate code #1234
    0.5  LOC=accessWord* LOC=numberSign? LOC=phoneNumber    :: 12 Elm St, phone # 701-555-0142
    0.4  LOC=cardinal|unitName LOC=sideWord                 :: 12 Elm St East Wing
    0.4  LOC=englishOrdinal LOC=sideWord LOC=remark*        :: 12 Elm St 2nd door on right
    0.4  LOC=romanceOrdinal LOC=doorWord LOC=remark*        :: 12 Elm St 2e porte à droite
    0.4  LOC=generalUnit? LOC=notApplicable                 :: 12 Elm St N/A
    2.5  LOC=site+ LOC=siteWord LOC=label?                  :: 12 Elm St Lakeview Terrace
    0.4  LOC=floorName LOC=floorWord                        :: 12 Elm St Ground Fl
    0.4  LOC=ruralRoute joined? LOC=numberSign? LOC=number  :: 12 Elm St RR 3
    1.1  LOC=noteWord LOC=remark*                           :: 12 Elm St c/o Ana Reyes
    1.1  LOC=nearWord LOC=remark+                           :: 12 Elm St behind unit 4
    3.6  LOC=unitWord|floorWord|roomWord|buildingWord end   :: 12 Elm St Apt
    3.3  LOC=text+                                          :: 12 Elm St ask for Ana`,
  gap: `
    0    ,                                                  :: 12, Elm St
    0.2  spaced -                                           :: 12 - 4th St
    1    -|/                                                :: 12 Elm St-Apt 4`,
  numberLast: `
    0    PO_BOX=poBox|box joined? numberSign? PO_BOX=label? :: PO Box 7
    0    RURAL=ruralRoute|highwayWord joined? numberSign? RURAL=number ,? box numberSign? RURAL=label :: HC 68 Box 23A
    3    RURAL=ruralRoute joined? numberSign? RURAL=number? :: Rural Route 2`,
};

/** For a country whose streets are not known: a name, with a number before or after it. */
export const PLAIN: Patterns = {
  number: `
    0    HNO=number                                         :: 12 Hauptweg
    0    HNO=number HNO=-|/ HNO=number                      :: 12-14 Hauptweg`,
  suffix: `
    0    joined HNS=letter                                  :: 12a Hauptweg`,
  street: `
    0    RD=word+                                           :: Rose Cottage`,
  numberLast: `
    0.5  RD=word+ ,? spaced HNO=number joined? HNS=letter?  :: Hauptweg 12a
    0.5  RD=word+ ,? spaced HNO=number HNO=-|/ HNO=number   :: Hauptweg 12/3`,
};

/** For the countries where the number comes first, and the street has a name, a type and directions. */
export const STREETS: Patterns = {
  number: `
    0    HNO=number                                         :: 12 Elm St
    2    # HNO=number                                       :: #12 Elm St
    2    HNO=numberWord                                     :: One Elm Plaza
    2.4  HNO=number repeated number                         :: 12 12 Elm St`,
  suffix: `
    0    joined -? HNS=suffix                               :: 12-A Elm St
    0    -? HNS=fraction                                    :: 12 1/2 Elm St
    0    HNS=half                                           :: 12 and a half Elm St
    0.8  spaced HNS=earlyLetter                             :: 12 B Elm St
    0.5  ( UNIT=unitName )                                  :: 12 (rear) Elm St
    0.5  UNIT=rear ,                                        :: 12 rear, Elm St
    1.5  UNIT=rear                                          :: 12 Rear Elm St`,
  front: `
    0    PRD=direction                                      :: 12 N Elm St
    0.1  PRM=preModifier PRD=direction                      :: 12 Old N Elm St
    1.2  PRM=preModifier                                    :: 12 Lower River Rd`,
  street: `
    0    RD=name+ STS=plainType                             :: 12 Elm St
    1    RD=name+ STS=softType                              :: 12 Elm Grove
    3    RD=name+                                           :: 12 Broadway
    0.2  RD:direction STS=plainType                         :: 12 E St NW
    3.3  RD:direction STS=softType                          :: 12 West Hill
    1.6  RD=plainType|softType                              :: 12 N Wells
    0    RD=letter|number RD=fraction STS=plainType         :: 12 B 1/4 Rd
    0.5  RD=number POD=direction                            :: 265 N 700 W
    0.3  STP=plainType STPS=separator RD=name+              :: 12 Avenue of the Americas
    2    STP=avenue RD=name+                                :: 12 Boulevard Royale
    0.3  STP=leadingType STPS=separator? RD=name+           :: 12 Camino de la Vista
    1.5  RD=leadingType RD=name+                            :: 12 Calle Luna
    0.1  RD=bothWays STS=plainType                          :: 12 East West Rd
    1.1  RD=direction RD=name+ STS=plainType                :: 8 S Hill Rd
    2.1  RD=direction RD=name+ STS=softType                 :: 8 S Elm Grove
    4.1  RD=direction RD=name+                              :: 8 S Broadway
    2.4  RD=direction RD=softType                           :: 8 E Shore
    2    RD=name+ RD=softType                               :: 12 Elm Grove
    2.8  RD=name+ RD=plainType                              :: 12 Elm St
    4    RD=name+ RD=direction                              :: 12 Broadway W
    2.6  RD=name+ RD=roadWord|highwayWord RD=routeNumber    :: 12 Lee Rd 240
    2.9  RD=name+ RD:roadWord|highwayWord RD=routeNumber    :: 12 Lee Rd 240
    1.5  RD=word+ RD:plainType STS=postModifier             :: 12 Elm St Ext
    1.4  RD=name* RD=government STS=plainType               :: 12 Old County Rd N
    1.8  RD=name+ STS=plainType STS=postModifier            :: 12 Elm St Ext
    3.2  RD=name+ STS=plainType STS=softType                :: 12 Elm Dr Cutoff
    3.3  unfinished RD=name+ spaced STS:plainWord           :: 12 Elm Bl
    3.3  unfinished RD=name* RD=withType                    :: 12 ElmSt`,
  routeType: `
    0    PRM=preModifier? STP=routeType                     :: 12 Old Hwy 9
    0    PRM=preModifier? STP=owner+ STP=highwayWord|roadWord :: 12 Co Rd 9
    0.8  STP=name+ STP=government STP=roadWord              :: 12 Lee County Rd 240
    1    STP=name+ STP=highwayWord                          :: 12 Dixie Hwy 204
    2.3  STP=name+ STP=roadWord                             :: 12 Lee Road 240`,
  routeNumber: `
    0    joined? -? RD=routeNumber                          :: 12 Hwy 9A
    0.3  numberSign RD=routeNumber                          :: 12 County Rd #9
    0.5  spaced -? #? RD=routeLetter                        :: 12 Avenue K
    0    RD=number|letter RD=-? RD=fraction                 :: 12 County Rd 9 1/2
    0.3  RD=number RD:joiner RD=number                      :: 12 Hwy 6 & 50
    0.6  joined? RD=number spaced RD=letter                 :: 12 County Rd 9 A
    0.9  RD=letter spaced RD=number                         :: 12 Avenue J 8
    0.6  joined? -? RD=routeNumber highwayWord              :: 12 US 35 Hwy
    2.2  joined? RD=routeNumber roadWord                    :: 12 FM 1960 Rd`,
  back: `
    0    POD=direction                                      :: 12 Elm St NW
    0.5  POD=direction repeated direction                   :: 12 Elm St N North
    0.3  POM=postModifier                                   :: 12 Elm St Ext`,
  place: `
    1.5  city:town+ ,? (? region:region )? ,? postalCode:postalCode ,? country? :: 12 Elm St Fargo (ND) 58102
    1    noCity city:town+ ,? region:region ,? postalCode:postalCode ,? country? :: 12 Elm St ring twice Fargo ND 58102
    1.5  , city:town+ ,? postalCode:postalCode ,? country?  :: 12 Elm St, Fargo 58102
    1.4  city:town+ , county:town+ county:countyWord ,? region:region ,? postalCode:postalCode? ,? country? :: 12 Elm St, Fargo, Cass County, ND
    1.2  city:town+ , county:countyOf county:town+ , region:region ,? postalCode:postalCode? ,? country? :: 12 Elm St, Fargo, Condado de Cass, ND
    2.5  , city:town+ ,? (? region:region )? ,? country?    :: 12 Elm St, Fargo, ND
    3    noCity city:town+ region:region ,? country?        :: 12 Elm St Fargo ND
    0.9  city:unitLikeTown ,? region:region ,? postalCode:postalCode? ,? country? :: 12 Elm St Upper Darby PA
    0.9  city:typedCity ,? region:region? ,? postalCode:postalCode? ,? country? :: 12 Elm St Marlow Bend
    1    spaced postalCode:longPostalCode ,? country?       :: 12 Elm St 58102`,
};

/** A word with this label costs this much more, where it stands. */
type Oddity = [label: string, where: Position, cost: number];
/** `leading` is first of several, and `beforeCapital` is in a run whose last word has a capital. */
type Position = 'first' | 'later' | 'last' | 'alone' | 'leading' | 'beforeCapital' | 'anywhere';

const INDOOR_WORDS = ['unitWord', 'floorWord', 'roomWord', 'buildingWord'];
/** More than a missing house number costs, so that "Apt 14 Alder St" is never house 14 with the note "Apt". */
const ROBBED_OF_ITS_NUMBER = 9;

/** Each kind of free text: the cost of any word, and what is unusual in it. */
export const FREE_TEXT: Record<string, { each: number; oddities: Oddity[] }> = {
  word: { each: 0.2, oddities: [] },
  name: {
    each: 0.2,
    oddities: [
      ['plainType', 'later', 1.5],
      ['plainType', 'alone', 1],
      ['direction', 'alone', 3],
      ['direction', 'leading', 2.6],
      ['direction', 'last', 0.3],
      ['frenchDirection', 'last', 0.5],
      ['government', 'last', 2],
      ['owner', 'alone', 0.15],
      ['stateCode', 'last', 1],
      ['longPostalCode', 'later', 1],
      ['earlyLetter', 'leading', 1.2],
      ['joiner', 'leading', 2],
      ['article', 'alone', 5],
      ['generalUnit', 'leading', 1.5],
      ['digits', 'leading', 2.5],
      ['digits', 'later', 1],
      ['mixed', 'anywhere', 1.5],
      ['twoNumbers', 'anywhere', 2],
      ['symbol', 'anywhere', 4],
      ['noteWord', 'later', 1.5],
      ['nearWord', 'later', 1.5],
      ['unitWord', 'later', 0.5],
      ['floorWord', 'later', 1.5],
    ],
  },
  town: {
    each: 0.2,
    oddities: [
      ['plainType', 'anywhere', 3],
      ['nameWord', 'leading', -3],
      ['cardinal', 'leading', -0.4],
      ['preModifier', 'leading', -0.05],
      ['direction', 'alone', 5],
      ['unitName', 'first', 2],
      ['earlyLetter', 'first', 2],
      ['noteWord', 'first', 3],
      ['nearWord', 'first', 3],
      ['accessWord', 'leading', 2],
      ['lowerCase', 'beforeCapital', 2],
      ['digits', 'anywhere', 6],
      ['mixed', 'anywhere', 6],
      ['symbol', 'anywhere', 6],
    ],
  },
  remark: {
    each: 0.1,
    oddities: [
      ['plainType', 'anywhere', 1.2],
      ['symbol', 'anywhere', 0.3],
      ['preposition', 'last', 3],
    ],
  },
  site: {
    each: 0.1,
    oddities: [
      ['plainType', 'anywhere', 1.2],
      ['symbol', 'anywhere', 0.3],
      ['preposition', 'last', 3],
      ...INDOOR_WORDS.map((label): Oddity => [label, 'leading', 1.5]),
    ],
  },
  text: {
    each: 0.3,
    oddities: [
      ...INDOOR_WORDS.map((label): Oddity => [label, 'alone', ROBBED_OF_ITS_NUMBER]),
      ['generalUnit', 'last', ROBBED_OF_ITS_NUMBER],
      ['plainType', 'anywhere', 3],
      ['softType', 'first', 0.5],
      ['digits', 'anywhere', 1],
      ['unitWord', 'anywhere', 0.5],
      ['preposition', 'last', 3],
    ],
  },
};

/** Labels for single words of a name or a note. */
export const WORD_SHAPES = {
  digits: /^\d+([./-]\d+)?$/,
  twoNumbers: /^\d{3,}-\d+$/,
  /** "E5th" and "4B", but not "5th". */
  mixed: /^(?!\d+(st|nd|rd|th|e|re|er|[eè]me)$)(?=\S*\d)\S*\p{L}\S*$/iu,
  symbol: /^[-/]|[#()]|[-/]$/,
  cardinal: /^(north|south|east|west)$/i,
  lowerCase: /^\p{Ll}{3,}$/u,
};
