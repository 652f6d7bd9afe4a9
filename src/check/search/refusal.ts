import { CITY_ELEMENTS } from '../../civic/address.js';
import type { PlaceHints } from '../../entry/places.js';
import { fieldsOf } from '../../entry/fields-of.js';
import type { Invalid } from '../outcome.js';
import type { Result } from './attempt.js';

/** That the server rejects another way of filing the city says nothing about the person's. */
const refilesCity = ({ outcome, attempt }: Result) =>
  outcome.kind === 'invalid' &&
  outcome.elements.some((element) => CITY_ELEMENTS.includes(element) && attempt.move?.patch?.[element]);

const progressOf = ({ outcome, accepted }: Result) =>
  outcome.kind === 'invalid' && outcome.elements.length
    ? accepted.filter((element) => !CITY_ELEMENTS.includes(element)).length
    : -1;

const furthestOf = (results: Result[]) =>
  results.reduce((best, each) => (progressOf(each) > progressOf(best) ? each : best));

/** The ZIP chose the county, so what the server says in that county may only follow from a wrong ZIP. */
function blameZip(results: Result[], { ofCity }: PlaceHints): Invalid {
  const inCity = results.filter(({ attempt }) => !ofCity || ofCity.counties.includes(attempt.address.A2 ?? ''));
  const outcome = inCity.length ? furthestOf(inCity).outcome : undefined;
  const elements = outcome?.kind === 'invalid' ? outcome.elements.filter((element) => element !== 'A2') : [];
  return { kind: 'invalid', fields: fieldsOf([...elements, 'PC']), elements };
}

/** What to correct. The refusal of the reading that got furthest says it best. */
export function refusal(results: Result[], hints: PlaceHints): Invalid {
  const typed = results.filter(({ attempt }) => !attempt.listing && !attempt.blank);
  const plain = typed.filter((result) => !refilesCity(result));
  if (hints.doubtsZip && !plain.some(({ accepted, attempt }) => accepted.includes('PC') && !attempt.altered.length)) {
    return blameZip(
      plain.filter(({ attempt }) => attempt.altered.every((part) => part === 'postalCode')),
      hints,
    );
  }
  // Several municipalities have this very address, and none of them has the typed city's name.
  const needsTown = results.some(
    ({ attempt, outcome }) =>
      attempt.blank?.includes('A3') && outcome.kind === 'invalid' && outcome.elements.includes('A3'),
  );
  if (needsTown) return { kind: 'invalid', fields: ['city'], elements: [] };
  const readings = plain.filter(({ attempt }) => !attempt.altered.length);
  const { outcome, attempt } = furthestOf(readings.length ? readings : results);
  if (outcome.kind === 'invalid' && outcome.fields.length) return outcome;
  const isCovered = results.some(({ accepted, attempt }) => accepted.length && !attempt.listing);
  const { A2, PC } = attempt.address;
  const suspects = isCovered ? ['RD', !PC && 'PC'] : ['RD', 'PCN', PC && 'PC', A2 && 'A2'];
  return { kind: 'invalid', fields: fieldsOf(suspects.map(String)), elements: [] };
}
