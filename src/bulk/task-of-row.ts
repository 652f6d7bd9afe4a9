import { cityOfZip } from '../entry/places.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import { stateOfZip } from '../entry/zip-state.js';
import type { ByRole } from '../tables/columns.js';
import { damageIn, labelPositions } from '../tables/values/damage.js';
import { sameAs, saysSame } from './emergency-names.js';
import { formOfRow } from './form-of-row.js';
import { badRow } from './result.js';
import type { OtherAddress, SheetLayout } from './sheet-columns.js';
import type { AddressColumns } from './sheet-view.js';
import type { Subscriber } from './subscriber.js';

const DITTO = /^(["“”〃]|''|ditto|same as above)$/i;
const PLACE_FIELDS = ['city', 'region', 'postalCode'] as const;
const ROLES_OF_FIELD = {
  unit: ['BLD', 'FLR', 'UNIT', 'UNIT_PRETYPE', 'UNIT_VALUE', 'ROOM'],
  city: ['city', 'PCN', 'A3'],
  region: ['A1'],
  postalCode: ['PC'],
  county: ['A2'],
  country: ['country'],
} as const;

export const positionsRead = ({ positions, moreUnits }: AddressColumns): number[] => [
  ...Object.values(positions),
  ...moreUnits.map(({ position }) => position),
];

const cellsRead = (cells: string[], address: AddressColumns) =>
  positionsRead(address).map((at) => cells[at]?.trim() ?? '');

/** The emergency address, with the other address's parts wherever it says `same`. */
function withOther(cells: string[], layout: SheetLayout, other: OtherAddress, defaults: ByRole<string>): TypedAddress {
  const { positions } = layout;
  const cellAt = (at = -1) => cells[at]?.trim() ?? '';
  const ownCells = cells.map((cell) => (saysSame(cell) ? '' : cell));
  const [own, theirs] = [formOfRow(ownCells, layout, defaults), formOfRow(cells, other, defaults)];
  const isSameAt = (at?: number) => saysSame(cellAt(at));
  const street = positions.RD ?? positions.street;
  const isBlank = other.fillsBlanks && !own.street;
  const isStreetSame = isBlank || isSameAt(street) || isSameAt(positions.HNO);
  const hasOwnPlace = PLACE_FIELDS.some((field) => ROLES_OF_FIELD[field].some((role) => role in positions));
  const isRepeat = !hasOwnPlace && own.street.toLowerCase() === theirs.street.toLowerCase();
  const taken = Object.entries(ROLES_OF_FIELD).flatMap(([field, roles]) => {
    const places = roles.map((role) => positions[role]);
    if (field === 'unit') places.push(...layout.moreUnits.map(({ position }) => position));
    const isOwn = places.some((at) => cellAt(at) && !isSameAt(at));
    const isTheirs = isStreetSame || isRepeat || places.some(isSameAt);
    return isTheirs && !isOwn ? [[field, theirs[field as keyof typeof ROLES_OF_FIELD]]] : [];
  });
  // A number of its own beside a street that is the same, or the reverse, is left to be reported as incomplete.
  return { ...own, ...Object.fromEntries(taken), street: isStreetSame && !own.street ? theirs.street : own.street };
}

export const formIn = (cells: string[], layout: SheetLayout, defaults: ByRole<string>): TypedAddress =>
  layout.other ? withOther(cells, layout, layout.other, defaults) : formOfRow(cells, layout, defaults);

/** A ZIP stands in for the city and state that a row lacks. */
async function withPlaceOfZip(form: TypedAddress): Promise<TypedAddress> {
  if (form.city) return form;
  const { address, problems } = readTyped(form);
  const { country, PC = '', A1 = stateOfZip(PC) } = address;
  if (country !== 'US' || !A1 || !problems.some(({ field }) => field === 'city')) return form;
  const city = await cityOfZip(PC, A1);
  return city ? { ...form, city, region: form.region || A1 } : form;
}

/** Names a cell of the address whose value a spreadsheet has destroyed. */
function describeDamage(cells: string[], address: AddressColumns): string | undefined {
  const labels = [...labelPositions(address.positions), ...address.moreUnits.map(({ position }) => position)];
  for (const at of positionsRead(address)) {
    const damage = damageIn(cells[at]);
    if (damage && (labels.includes(at) || damage === 'a spreadsheet error'))
      return `"${cells[at]?.trim()}" is ${damage}, and no part of an address. Type the cell again as text.`;
  }
  return undefined;
}

export async function taskOfRow(
  cells: string[],
  layout: SheetLayout,
  defaults: ByRole<string>,
): Promise<Subscriber['task']> {
  const { other } = layout;
  const own = cellsRead(cells, layout);
  const same = own.filter(saysSame);
  const isAnotherMeant = (cell: string) => other?.name?.toLowerCase().includes(sameAs(cell) ?? '') === false;
  if (same.length && (!other || same.some(isAnotherMeant)))
    return badRow('The row says "same", and it is not clear which address that means. Write the address out.');
  const usesOther = other && (same.length || (other.fillsBlanks && !own.some(Boolean)));
  if ([...own, ...(usesOther ? cellsRead(cells, other) : [])].some((cell) => DITTO.test(cell)))
    return badRow('The address has a ditto mark. Write it out, since the rows may have been sorted.');
  const damage = describeDamage(cells, layout) ?? (usesOther ? describeDamage(cells, other) : undefined);
  if (damage) return badRow(damage);
  if (!usesOther && layout.isMisspelt?.(cells))
    return badRow(
      'The number and street differ from the whole address in this row. Correct one, or choose with --column.',
    );
  const form = formIn(cells, layout, defaults);
  if (other && !form.street) return badRow('The emergency address is empty. Write "same" if the other one is meant.');
  return { typed: await withPlaceOfZip(form) };
}
