import { glossary } from './glossary.js';

export const direction = glossary(`
North n no nth,South s so sth,East e,West w,Northeast ne n_e north_east,Northwest nw n_w north_west,
Southeast se s_e south_east,Southwest sw s_w south_west`);

/** The designators of USPS Publication 28, appendix C2, that take a value, and their Canadian and Australian kin. */
export const unitType = glossary(`
Apartment apt apart aptmt appt app appartement apto apartamento departamento depto,
Suite ste bureau oficina,Unit unt unité unidad,Department dept,Hangar hngr,Key,
Lot,Office ofc,Pier,Slip,Space spc sp,Stop,Trailer trlr,Condo,Cabin,Penthouse,Flat,Shop,Villa,Townhouse`);

/** The designators of appendix C2 that stand alone. */
export const unitName = glossary(
  'Basement bsmt,Front frnt,Lobby lbby,Lower lowr,Office ofc,Penthouse ph,Rear,Side,Upper uppr',
);

/** Words that are abbreviated inside the names of streets and towns. */
export const nameWord = glossary(
  'Saint st,Sainte ste,Mount mt,Fort ft,Doctor dr,Junior jr,Martin_Luther_King mlk,and &',
);
