// The roles that a column can have, and the column names that standard file layouts use for them.

/**
 * Each role, with the names that standard layouts give its column. The role's own name counts as standard too.
 * The roles in capitals are the civic address elements of src/civic/address.ts, such as HNO for the house number.
 */
const STANDARD_NAMES = {
  country: '',
  A1: 'State Region Province address_levels.0.value',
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
  /** The end of a range of house numbers: the 68 of 64-68. */
  lastNumber: 'Number_Last',
  BLD: 'Building Structure',
  FLR: 'Floor',
  UNIT: '',
  UNIT_PRETYPE: 'UnitPreTyp',
  UNIT_VALUE: '',
  ROOM: '',
  /** The street unsplit, with or without its house number: "N Elm St" or "12 N Elm St". */
  street: 'StNam_Full',
  /** The postal city in the US, and the municipality elsewhere. */
  city: 'address_levels.1.value',
  effective: 'Effective',
  latitude: 'Lat',
  longitude: 'Long Lon',
  /** Latitude and longitude in one cell, in either order. */
  coordinates: '',
  expires: 'Expire Expired',
  status: 'Lifecycle',
} satisfies Record<string, string>;

/** A role is what a column is read as: an address part such as the city, or a fact such as the row's status. */
export type Role = keyof typeof STANDARD_NAMES;
export const ROLES = Object.keys(STANDARD_NAMES) as Role[];

/** A map from roles to values, such as each role's column name, column position, or cell in one row. */
export type ByRole<T> = Partial<Record<Role, T>>;

/** A column's name without case, spaces or punctuation, so that "Zip Code" and ZIP_CODE compare equal. */
export const plainName = (column: string): string => column.toLowerCase().replace(/[^\p{L}\d]/gu, '');

const STANDARD = new Map(
  ROLES.flatMap((role) =>
    [role, ...STANDARD_NAMES[role].split(' ')].filter(Boolean).map((name) => [plainName(name), role] as const),
  ),
);

export const standardRoleOf = (column: string): Role | undefined => STANDARD.get(plainName(column));
