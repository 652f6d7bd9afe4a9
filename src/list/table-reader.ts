import { spokenStreet } from '../civic/format.js';
import { countryOf } from '../entry/country.js';
import { standardForm } from '../entry/lexicon.js';
import { Column } from '../tables/column-profile.js';
import { HALF } from '../tables/column-scores.js';
import { isLine } from '../tables/column-values.js';
import { findColumns, type ByRole } from '../tables/columns.js';
import { describeColumns, describeAmbiguities, describeLesserAmbiguity, flagFor } from '../tables/command/account.js';
import { counted } from '../tables/command/counted.js';
import type { ColumnChoices } from '../tables/command/flags.js';
import { ListError, type Row } from '../tables/files/table.js';
import { createSpellingCheck } from '../tables/misspelt-rows.js';
import { createRowReader, type Point } from '../tables/rows.js';
import { describeExamples } from './examples.js';
import { watchForMissedColumns } from './missed-columns.js';

const SHARE_OF_FRENCH_STREETS = 0.2;

/** Whether the "names" of the number and the street are a row's own. */
function lacksHeader(columns: string[], { HNO, street = -1 }: ByRole<number>): boolean {
  if (HNO !== undefined) return /^\d+$/.test(columns[HNO]?.trim() ?? '') && columns.some(isLine);
  const column = new Column(columns[street] ?? '', street, []);
  return isLine(column.name) && !column.nameScore('line');
}

/** A row with no place is filed under the US, where few streets begin with Rue or Montée. */
function mayBeCanadian(points: Point[]): boolean {
  const canada = countryOf('CA');
  const isFrench = (word = '') =>
    standardForm(word, canada, 'frenchType') && !standardForm(word, canada, 'plainType', 'softType');
  const french = points.filter(
    ({ place, street }) =>
      place.country === 'US' && !place.A1 && [spokenStreet(street).split(' ')[0], street.STS].some(isFrench),
  );
  return french.length > points.length * SHARE_OF_FRENCH_STREETS;
}

/** Reads one table's rows, and says how. Undefined if these are not the columns of addresses. */
export function tableReaderFor(
  name: string,
  columns: string[],
  rows: Row[],
  { chosen, defaults }: ColumnChoices,
  notice: (text: string) => void,
) {
  const sample = rows.map(({ cells }) => cells);
  const finding = findColumns(columns, sample, chosen, defaults);
  const { positions, ambiguities, lesserAmbiguities, notDegrees, wholeAt, numberAt } = finding;
  if (!finding.hasAddresses) return undefined;
  if (lacksHeader(columns, positions))
    throw new ListError(
      `${name} has no header. Add a first line that names its columns, such as Address,City,State,ZIP.`,
    );
  if (ambiguities.length) throw new ListError(describeAmbiguities(name, ambiguities));
  const read = createRowReader(positions, defaults, sample, numberAt, wholeAt);
  const points = rows.map(read).filter((point) => typeof point !== 'string');
  if (!defaults.country && !('country' in positions) && mayBeCanadian(points))
    throw new ListError(
      `${name} does not say which country or province it is for, and its streets are French. Add --set A1=QC, or another province or state, or --set country=CA.`,
    );
  notice(describeColumns(name, columns, positions, chosen, describeExamples(points)));
  for (const ambiguity of lesserAmbiguities) notice(describeLesserAmbiguity(name, ambiguity));
  if (notDegrees.length) notice(`${name}: ${notDegrees.join(' and ')} were left out, as they do not hold degrees.`);

  const whole = wholeAt === undefined ? undefined : new Column(columns[wholeAt] ?? '', wholeAt, sample);
  const isMisspelt = whole && createSpellingCheck(positions, whole.position, whole.fit('line') > HALF);
  const missed = watchForMissedColumns(columns, positions, sample);
  const misspelt = { rows: 0, firstLine: 0 };
  const stateless = { rows: 0, countries: new Set<string | undefined>() };
  return {
    read,
    sample: rows,
    width: columns.length,
    watch({ cells, line }: Row, { place }: Point): void {
      missed.add(cells);
      if (isMisspelt?.(cells) && !misspelt.rows++) misspelt.firstLine = line;
      if (place.A1) return;
      stateless.rows++;
      stateless.countries.add(place.country);
    },
    warn(): void {
      const duplicates = missed.warning();
      if (duplicates) notice(`Warning: in ${name}, ${duplicates}`);
      if (whole && misspelt.rows)
        notice(
          `Warning: in ${name}, the parts do not spell ${whole.name} in ${counted(misspelt.rows, 'row')}, first at line ${misspelt.firstLine}. The parts were read. To read that column instead, add ${flagFor(['street', whole.name])}`,
        );
      if (stateless.rows)
        notice(
          `Warning: ${name} gives no state or province for ${stateless.rows.toLocaleString('en')} of its rows. Give it with --set, such as --set A1=VT. They are filed under the country ${[...stateless.countries].join(' or ')}, which --set country= changes.`,
        );
    },
  };
}
