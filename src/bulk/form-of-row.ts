import { houseNumber, postalCodeOf, spokenStreet } from '../civic/format.js';
import { countryOf } from '../entry/country.js';
import { readTyped } from '../entry/read-typed.js';
import type { TypedAddress } from '../entry/typed.js';
import { stateOfZip } from '../entry/zip-state.js';
import { KNOWN_COUNTRIES } from '../tables/column-values.js';
import type { ByRole } from '../tables/columns.js';
import { cleanCell, plainNumber, withoutPointZero, type Values } from '../tables/values/cell.js';
import { withLastNumber } from '../tables/values/number.js';
import { postalCodeIn, readPlace } from '../tables/values/place.js';
import type { AddressColumns } from './sheet-view.js';

// A row as its subscriber would have typed it. Only a spreadsheet's damage is undone, so the check sees every mistake.

const joined = (parts: (string | undefined)[], separator = ' ') => parts.filter(Boolean).join(separator);

function streetOf(values: Values): string {
  const { HNP, HNO = '', HNS, RD, street } = withLastNumber(values);
  return joined([houseNumber({ HNP, HNO: plainNumber(HNO), HNS }), spokenStreet({ ...values, RD: RD ?? street })]);
}

/** "2" needs its column's word, and "Fl 2" has its own. */
const labelled = (word?: string, value = '') => (word && /^\S+$/.test(value) ? `${word} ${value}` : value);

function unitOf({ BLD, FLR, UNIT_PRETYPE, UNIT_VALUE, UNIT, ROOM }: Values, more: string[]): string {
  const unit = joined([UNIT_PRETYPE, ...new Set([UNIT_VALUE, UNIT])]);
  const parts = [labelled('Building', BLD), labelled('Floor', FLR), unit, labelled('Room', ROOM), ...more];
  return joined([...new Set(parts)], ', ');
}

const SHORT_ZIP_AT_END = /(?<= )\d{3,4}(-\d{4})?$/;

/** A formula that joins cells keeps a ZIP without its leading zeros. They are put back if the state bears them out. */
function withWholeZip(form: TypedAddress): TypedAddress | undefined {
  const padded = (zip: string) => postalCodeOf(postalCodeIn(zip, countryOf('US')) ?? {}) ?? zip;
  const whole = { ...form, street: form.street.replace(SHORT_ZIP_AT_END, padded), country: 'US' };
  const { address, problems } = readTyped(whole);
  return !problems.length && address.PC && stateOfZip(address.PC) === address.A1 ? whole : undefined;
}

/** Where the whole address is in one cell, only that cell can tell the country. */
function withLikeliestCountry(form: TypedAddress): TypedAddress {
  const forms = KNOWN_COUNTRIES.map(({ code }) => ({ ...form, country: code }));
  return forms.find((each) => !readTyped(each).problems.length) ?? withWholeZip(form) ?? form;
}

/** `defaults` are for the cells that the row leaves empty, or the sheet lacks. */
export function formOfRow(
  cells: string[],
  { positions, moreUnits }: AddressColumns,
  defaults: ByRole<string>,
): TypedAddress {
  const filled = Object.entries(positions)
    .map(([role, position]) => [role, withoutPointZero(cleanCell(cells[position] ?? '', role === 'RD'))])
    .filter(([, text]) => text);
  const values: Values = { ...defaults, ...Object.fromEntries(filled) };
  const { country = '', A1: regionOfCode, A2: county } = readPlace(values);
  const { PC = '' } = values;
  const form = {
    street: streetOf(values),
    unit: unitOf(
      values,
      moreUnits.map(({ position, word }) => labelled(word, withoutPointZero(cleanCell(cells[position] ?? '')))),
    ),
    city: values.PCN ?? values.city ?? values.A3 ?? values.A4 ?? '',
    region: values.A1 ?? regionOfCode ?? '',
    postalCode: postalCodeOf(postalCodeIn(PC, countryOf(country)) ?? { PC }),
    county,
    country,
  };
  return values.country || form.region || PC ? form : withLikeliestCountry(form);
}
