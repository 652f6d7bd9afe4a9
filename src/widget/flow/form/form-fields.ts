// Describes the form's fields for a country: which are shown, with what labels, choices and errors.
import { countryOf, regionsOf, type Country } from '../../../entry/country.js';
import { FIELDS, type Field } from '../../../entry/typed.js';
import type { Messages } from '../../messages/en.js';
import type { State } from '../state/state.js';
import type { Step } from '../state/step.js';

/** One input of the form, ready to draw. */
export interface FormField {
  name: Field;
  label: string;
  value: string;
  isOptional: boolean;
  /** True for the county until it is needed or asked for. The built-in form then draws only a link in its place. */
  isTuckedAway?: boolean;
  autoComplete: string;
  inputMode?: 'numeric';
  /** The choices for `country`, `region` and `county`, where they are known. */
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
  // HTML has no token for a county. With `off`, Chromium fills in the state, but it leaves `address-level3` alone.
  county: 'address-level3',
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

export function formFields(
  state: State,
  countries: string[],
  messages: Messages,
  lang: string,
  errorText?: (field: Field, step: Step, country: Country, messages: Messages) => string | undefined,
): FormField[] {
  const { step, form, county } = state;
  const { typed, building } = form;
  const countyHint = (building?.entered && building.address.A2) ?? county.hint;
  const country = countryOf(typed.country);
  const codes = [...new Set([...countries, typed.country])];
  const options: Partial<Record<Field, FormField['options']>> = {
    country: (codes.length > 1 ? codes : []).map((value) => ({ value, label: countryName(value, lang) })),
    region: regionsOf(country).map(({ code, names }) => ({ value: code, label: names[0] })),
    county: county.choices.map((value) => ({ value })),
  };
  // US servers need the county, which is worked out from the ZIP. So the ZIP is not labelled optional there.
  const optional: Partial<Record<Field, boolean>> = {
    unit: true,
    county: true,
    region: !country.regions,
    postalCode: !country.hasCounties,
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
    isOptional: Boolean(optional[name]) && !isAskedFor(name),
    isTuckedAway: name === 'county' && !county.isShown && !typed.county,
    autoComplete: AUTOCOMPLETE[name],
    inputMode: name === 'postalCode' && /^\d+$/.test(country.postalCode?.example ?? '') ? 'numeric' : undefined,
    options: options[name] ?? [],
    error: errorText?.(name, step, country, messages),
  }));
}
