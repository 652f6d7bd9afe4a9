import { STREET_ELEMENTS } from '../civic/address.js';

// Which column of an address file holds what.

/** Each thing that a row can give, and the names that it has in the known layouts beside its own. */
const COLUMN_NAMES = {
  country: '',
  A1: 'State Region Province',
  A2: 'County',
  A3: 'Inc_Muni',
  A4: 'Uninc_Comm',
  A5: 'Nbrhd_Comm',
  PCN: 'Post_Comm Post_City',
  PC: 'Post_Code Zip_Code Zip Postal_Code',
  PRM: 'St_PreMod StN_PreMod',
  PRD: 'St_PreDir StN_PreDir',
  STP: 'St_PreTyp StN_PreTyp',
  STPS: 'St_PreSep StN_PreSep',
  RD: 'St_Name StreetName',
  STS: 'St_PosTyp StN_PosTyp',
  POD: 'St_PosDir StN_PosDir',
  POM: 'St_PosMod StN_PosMod',
  HNP: 'AddNum_Pre',
  HNO: 'Add_Number Number',
  HNS: 'AddNum_Suf',
  BLD: 'Building Structure',
  FLR: 'Floor',
  UNIT: '',
  UNIT_PRETYPE: 'UnitPreTyp',
  UNIT_VALUE: '',
  ROOM: '',
  /** The whole street, with or without its number. */
  street: 'StNam_Full',
  /** The postal city in the US, and the municipality elsewhere. */
  city: '',
  effective: 'Effective',
  latitude: 'Lat',
  longitude: 'Long Lon',
  /** Both in one cell, in either order. */
  coordinates: '',
  expires: 'Expire Expired',
  status: 'Lifecycle',
} satisfies Record<string, string>;

export type Role = keyof typeof COLUMN_NAMES;
export const ROLES = Object.keys(COLUMN_NAMES) as Role[];

/** By role: a column's name, a column's position, or a value. */
export type ByRole<T> = Partial<Record<Role, T>>;

export const plainName = (column: string): string => column.toLowerCase().replace(/[^\p{L}\d]/gu, '');

const KNOWN = ROLES.map(
  (role) => [role, [role, ...COLUMN_NAMES[role].split(' ')].filter(Boolean).map(plainName)] as const,
);
const isStreetPart = (role: Role) => STREET_ELEMENTS.some((element) => element === role);

/** `chosen` names columns outright. It wins over the known names wherever the file has such a column. */
export function positionsOf(columns: string[], chosen: ByRole<string> = {}): ByRole<number> {
  const names = columns.map(plainName);
  const positions: ByRole<number> = {};
  for (const role of ROLES) {
    const position = chosen[role] ? names.indexOf(plainName(chosen[role])) : -1;
    if (position >= 0) positions[role] = position;
  }
  const taken = Object.values(positions);
  const hasChosenStreet = 'street' in positions && !('RD' in positions);
  for (const [role, known] of KNOWN) {
    if (role in positions || (hasChosenStreet && isStreetPart(role))) continue;
    const position = known.map((name) => names.indexOf(name)).find((each) => each >= 0 && !taken.includes(each));
    if (position !== undefined) positions[role] = position;
  }
  // With no type or direction beside it, a "Street Name" is the whole street.
  const { RD, ...others } = positions;
  if (RD === undefined) return positions;
  const isNamedAsElement = Boolean(chosen.RD) || names[RD] === 'rd';
  const hasOtherStreetColumn = (Object.keys(others) as Role[]).some((role) => role === 'street' || isStreetPart(role));
  return isNamedAsElement || hasOtherStreetColumn ? positions : { ...others, street: RD };
}

/** A column that was chosen as the whole street may hold the number too. */
export function holdsAddresses(columns: string[], chosen: ByRole<string> = {}): boolean {
  const positions = positionsOf(columns, chosen);
  const hasNumber = 'HNO' in positions || (Boolean(chosen.street) && !chosen.HNO);
  return hasNumber && ('RD' in positions || 'street' in positions);
}
