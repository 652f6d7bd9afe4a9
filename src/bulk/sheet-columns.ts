import { Column } from '../tables/column-profile.js';
import { HALF, NEARLY_ALL } from '../tables/column-scores.js';
import { hasType } from '../tables/column-values.js';
import { plainName, type ByRole, type Role } from '../tables/columns.js';
import type { ColumnChoices } from '../tables/command/flags.js';
import { splitNamesake } from '../tables/headings.js';
import { NUMBER_PARTS, STREET_PARTS, shareWithin } from '../tables/spelling.js';
import { isEmergencyName, saysIfDifferent, saysSame, withoutAccountWord, withoutMark } from './emergency-names.js';
import { findAddressAmong, sheetNamed, type AddressColumns, type FoundAddress, type Sheet } from './sheet-view.js';
import { isZoomLevel } from './unit-columns.js';

// Which of a sheet's addresses is checked, and which columns are that address's own.

export interface OtherAddress extends AddressColumns {
  /** The name of its street's column, if the sheet has a third address that "same as" could mean. */
  name?: string;
  /** It is also meant where the emergency address is left empty. */
  fillsBlanks: boolean;
}

export interface SheetLayout extends FoundAddress {
  /** What `same` means in a cell of the emergency address. */
  other?: OtherAddress;
}

const ON_THE_LINE: Role[] = [...NUMBER_PARTS, ...STREET_PARTS, 'street'];
const PLACE: Role[] = ['city', 'PCN', 'A3', 'A1', 'PC'];

const streetAt = ({ positions }: AddressColumns) => positions.RD ?? positions.street ?? -1;
const holdsLines = (column: Column) =>
  column.fit('line') > HALF &&
  !column.nameScore('UNIT') &&
  (column.says('address', 'street') || column.share(hasType) > HALF);
const isChosen = ({ name }: Column, chosen: ByRole<string>) =>
  Object.values(chosen).some((each) => each && plainName(each) === plainName(name));

/** A column belongs to the nearest street before it, and one before every street belongs to all. */
function isOf(street: number, otherStreets: number[], { position }: Column): boolean {
  const nearest = Math.max(...[street, ...otherStreets].filter((at) => at <= position));
  return nearest === street || nearest < 0;
}

/** One address, without the city or the unit that follows another. */
function findOneAddress(shown: Column[], sheet: Sheet, choices: ColumnChoices): FoundAddress {
  const found = findAddressAmong(shown, sheet, choices);
  const street = shown.find(({ position }) => position === streetAt(found));
  if (!street || found.ambiguities.length) return found;
  const isAnother = (line: Column) => Math.max(shareWithin(street, line), shareWithin(line, street)) < NEARLY_ALL;
  const others = shown.filter((each) => holdsLines(each) && isAnother(each)).map(({ position }) => position);
  if (!others.length) return found;
  const isOnLine = ({ position }: Column) => ON_THE_LINE.some((role) => found.positions[role] === position);
  const own = shown.filter(
    (each) => isOf(street.position, others, each) || isOnLine(each) || isChosen(each, choices.chosen),
  );
  const near = findAddressAmong(own, sheet, choices);
  return PLACE.some((role) => role in near.positions) ? near : found;
}

/** A billing address is never checked by itself, but `same` may mean it. */
function findOther(plain: Column[], sheet: Sheet, { defaults }: ColumnChoices): FoundAddress {
  const choices = { chosen: {}, defaults };
  const found = findOneAddress(plain, sheet, choices);
  if (found.hasAddresses) return found;
  const renamed = plain.map(({ name, position }) => new Column(withoutAccountWord(name), position, sheet.sample));
  return findOneAddress(renamed, sheet, choices);
}

/** The marked columns decide. A plain one gives only what they lack, and only if it does not follow another street. */
function findEmergency(marked: Column[], beside: Column[], sheet: Sheet, choices: ColumnChoices): FoundAddress {
  const own = findOneAddress(marked, sheet, choices);
  const isWanted = (column: Column) =>
    isChosen(column, choices.chosen) ||
    ![...ON_THE_LINE, ...(Object.keys(own.positions) as Role[])].some((role) => column.nameScore(role) > 1);
  const shown = [...marked, ...beside.filter(isWanted)].sort((a, b) => a.position - b.position);
  return findOneAddress(shown, sheet, choices);
}

function namesFor(header: string[], sample: string[][], chosen: ByRole<string>): string[] {
  return header.map((name, position) => {
    const column = new Column(name, position, sample);
    if (isChosen(column, chosen)) return name;
    if (isZoomLevel(column, header)) return '';
    // A "Dispatchable Location" is a whole address, or only the place in the building.
    const isAddress = !column.filled.length || column.fit('line') > 0 || column.filled.some(saysSame);
    const [bare, number] = splitNamesake(name);
    return withoutMark(bare, isAddress ? 'Site Address' : 'Location') + number;
  });
}

export function findSheetColumns(header: string[], rows: string[][], choices: ColumnChoices): SheetLayout {
  const { chosen } = choices;
  const isMarked = header.map(isEmergencyName);
  const sample = rows.map((cells) => cells.map((cell, at) => (isMarked[at] && saysSame(cell) ? '' : cell)));
  const sheet = sheetNamed(header, namesFor(header, rows, chosen), sample);
  const marked = sheet.columns.filter(({ position }) => isMarked[position]);
  const plain = sheet.columns.filter(({ position }) => !isMarked[position]);
  const alone = marked.length ? findAddressAmong(marked, sheet, choices) : undefined;
  if (!alone?.hasAddresses) {
    const found = findOneAddress(sheet.columns, sheet, choices);
    const hasTwoPlaces = alone?.positions.PC !== undefined && plain.some((each) => each.nameScore('PC'));
    if (!hasTwoPlaces || chosen.street || chosen.RD) return found;
    const question = 'The emergency address has a postal code, but its street was not found.';
    const answer: [Role, string] = [found.positions.RD === undefined ? 'street' : 'RD', header[streetAt(found)] ?? ''];
    return { ...found, ambiguities: [...found.ambiguities, { question, answers: [answer] }] };
  }
  if ([chosen.street, chosen.RD].some((name) => name && !isEmergencyName(name))) {
    const shown = sheet.columns.filter((each) => plain.includes(each) || isChosen(each, chosen));
    return findOneAddress(shown, sheet, choices);
  }

  const other = findOther(plain, sheet, choices);
  const lines = plain.filter(holdsLines).map(({ position }) => position);
  const otherStreets = [...new Set([...lines, ...(other.hasAddresses ? [streetAt(other)] : [])])];
  const street = streetAt(alone);
  const beside = plain.filter((each) => isOf(street, otherStreets, each) || isChosen(each, chosen));
  const emergency = findEmergency(marked, beside, sheet, choices);
  if (!other.hasAddresses || other.ambiguities.length) return emergency;
  const name = otherStreets.length > 1 ? header[streetAt(other)] : undefined;
  const isUnused = rows.every((cells) => Object.values(alone.positions).every((at) => !cells[at]?.trim()));
  const fillsBlanks = isUnused || saysIfDifferent(header[street] ?? '');
  return { ...emergency, other: { ...other, name, fillsBlanks } };
}
