/** Each thing that a row can give, and the names that it has in the standard layouts beside its own. */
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
  /** The 68 of 64-68. */
  lastNumber: 'Number_Last',
  BLD: 'Building Structure',
  FLR: 'Floor',
  UNIT: '',
  UNIT_PRETYPE: 'UnitPreTyp',
  UNIT_VALUE: '',
  ROOM: '',
  /** The whole street, with or without its number. */
  street: 'StNam_Full',
  /** The postal city in the US, and the municipality elsewhere. */
  city: 'address_levels.1.value',
  effective: 'Effective',
  latitude: 'Lat',
  longitude: 'Long Lon',
  /** Both in one cell, in either order. */
  coordinates: '',
  expires: 'Expire Expired',
  status: 'Lifecycle',
} satisfies Record<string, string>;

export type Role = keyof typeof STANDARD_NAMES;
export const ROLES = Object.keys(STANDARD_NAMES) as Role[];

/** By role: a column's name, a column's position, or a value. */
export type ByRole<T> = Partial<Record<Role, T>>;

export const plainName = (column: string): string => column.toLowerCase().replace(/[^\p{L}\d]/gu, '');

const STANDARD = new Map(
  ROLES.flatMap((role) =>
    [role, ...STANDARD_NAMES[role].split(' ')].filter(Boolean).map((name) => [plainName(name), role] as const),
  ),
);

export const standardRoleOf = (column: string): Role | undefined => STANDARD.get(plainName(column));
