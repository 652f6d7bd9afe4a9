import { countryOf, regionsOf, type Country } from '../entry/country.js';
import { FIELDS, MAX_FIELD_LENGTH, type Field, type Problem } from '../entry/typed.js';
import type { Messages } from './messages/en.js';
import type { State, Step } from './reducer.js';

/** One input of the form, ready to draw. */
export interface FormField {
  name: Field;
  label: string;
  value: string;
  isOptional: boolean;
  autoComplete: string;
  inputMode?: 'numeric';
  /** The choices for `country`, and suggestions for `region` and `county`. */
  options: { value: string; label?: string }[];
  error?: string;
}

const AUTOCOMPLETE: Record<Field, string> = {
  country: 'country',
  street: 'address-line1',
  unit: 'address-line2',
  city: 'address-level2',
  region: 'address-level1',
  postalCode: 'postal-code',
  // HTML has no token for a county, and a browser that guesses fills in the country.
  county: 'off',
};

export const labelOf = (field: Field, { labels }: Country, messages: Messages): string =>
  messages[field === 'city' || field === 'region' || field === 'postalCode' ? labels[field] : field];

function countryName(code: string, lang: string): string {
  try {
    return new Intl.DisplayNames(lang, { type: 'region' }).of(code) ?? code;
  } catch {
    return code;
  }
}

function problemText({ field, code }: Problem, country: Country, messages: Messages): string {
  const label = labelOf(field, country, messages);
  const unknown =
    field === 'postalCode'
      ? messages.unknownPostalCode(label, country.postalCode?.example ?? '')
      : messages.unknownRegion(label, regionsOf(country)[0]?.code ?? 'US');
  return {
    required: field === 'street' ? messages.enterStreet : messages.enterField(label),
    'too-long': messages.tooLong(label, MAX_FIELD_LENGTH),
    'po-box': messages.poBox,
    'rural-box': messages.ruralBox,
    'no-number': messages.noNumber,
    'no-street': messages.noStreet,
    conflict: field === 'unit' ? messages.twoUnits : messages.conflict,
    unknown,
  }[code];
}

function errorText(field: Field, step: Step, country: Country, messages: Messages): string | undefined {
  if (step.screen === 'form') {
    const problem = step.problems.find((each) => each.field === field);
    return problem && problemText(problem, country, messages);
  }
  // Where the server named nothing, no field is known to be wrong.
  if (step.screen !== 'not-found' || !step.elements.length || !step.fields.includes(field)) return undefined;
  const label = labelOf(field, country, messages);
  const texts: Partial<Record<Field, string>> = step.missing.includes(field)
    ? { unit: messages.needUnit, county: messages.needCounty }
    : {
        street: step.elements.every((element) => element.startsWith('HN'))
          ? messages.doubtNumber
          : messages.doubtStreet,
        unit: messages.doubtUnit,
        city: messages.doubtCity,
      };
  return texts[field] ?? (step.missing.includes(field) ? messages.enterField(label) : messages.doubtField(label));
}

export function formFields(state: State, countries: string[], messages: Messages, lang: string): FormField[] {
  const { typed, step, countyHint } = state;
  const country = countryOf(typed.country);
  const codes = [...new Set([...countries, typed.country])];
  const options: Partial<Record<Field, FormField['options']>> = {
    country: (codes.length > 1 ? codes : []).map((value) => ({ value, label: countryName(value, lang) })),
    region: regionsOf(country).map(({ code, names }) => ({ value: code, label: names[0] })),
    county: state.counties.map((value) => ({ value })),
  };
  const isAskedFor = (field: Field) =>
    step.screen === 'not-found' && step.missing.includes(field) && step.elements.length > 0;
  const isShown = (field: Field) =>
    field === 'country'
      ? codes.length > 1
      : field !== 'county' || country.hasCounties || typed.county || isAskedFor(field);

  return FIELDS.filter(isShown).map((name) => ({
    name,
    label: labelOf(name, country, messages),
    value: typed[name] || (name === 'county' ? countyHint : ''),
    isOptional:
      (/^(unit|postalCode|county)$/.test(name) || (name === 'region' && !country.regions)) && !isAskedFor(name),
    autoComplete: AUTOCOMPLETE[name],
    inputMode: name === 'postalCode' && /^\d+$/.test(country.postalCode?.example ?? '') ? 'numeric' : undefined,
    options: options[name] ?? [],
    error: errorText(name, step, country, messages),
  }));
}
