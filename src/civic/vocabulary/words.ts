import { glossary } from './glossary.js';

export const DIRECTIONS = `
North n no nth,South s so sth,East e,West w,Northeast ne n_e north_east,Northwest nw n_w north_west,
Southeast se s_e south_east,Southwest sw s_w south_west`;
export const direction = glossary(DIRECTIONS);

export const POST_MODIFIERS =
  'Extension ext extn,Extended,Alternate alt,Business bus bsnss,Business_Route bus_rte bsnss_rte,Bypass byp,Spur';
export const postModifier = glossary(POST_MODIFIERS);

/** The designators of USPS Publication 28, appendix C2, that take a value, and their Canadian and Australian kin. */
export const UNIT_TYPES = `
Apartment apt ap apart aptmt appt app appartement apto apartamento departamento depto,
Suite ste bureau oficina,Unit unt unité unidad,Department dept,Hangar hngr,Key,
Lot,Office ofc,Pier,Slip,Space spc sp,Stop,Trailer trlr,Condo,Cabin,Penthouse,Flat,Shop,Villa,Townhouse,Site,Cottage,Studio,Local,Casa`;
export const unitType = glossary(UNIT_TYPES);

/** People say these for any unit, but Penthouse 2 is not Apartment 2. */
export const GENERAL_UNIT_TYPES = /^(Apartment|Suite|Unit|Flat)$/;

/** The designators of appendix C2 that stand alone. */
export const UNIT_NAMES = 'Basement bsmt,Front frnt,Lobby lbby,Lower lowr,Office ofc,Penthouse ph,Rear,Side,Upper uppr';
export const unitName = glossary(UNIT_NAMES);

/** Words that are abbreviated inside the names of streets and towns. */
export const NAME_WORDS = 'Saint st,Sainte ste,Mount mt,Fort ft,Doctor dr,Junior jr,Martin_Luther_King mlk,and &';
export const nameWord = glossary(NAME_WORDS);

/** They say that a road is numbered, and nothing about whose it is. */
export const ROAD_WORD = /(highway|route|road)$/;
