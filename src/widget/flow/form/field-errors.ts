import { regionsOf, type Country } from '../../../entry/country.js';
import { MAX_FIELD_LENGTH, type Field, type Problem } from '../../../entry/typed.js';
import type { Messages } from '../../messages/en.js';
import { labelOf } from './form-fields.js';
import type { Step } from '../state/step.js';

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

/** What is wrong with a field, in words. */
export function errorText(field: Field, step: Step, country: Country, messages: Messages): string | undefined {
  if (step.screen === 'form') {
    const problem = step.problems.find((each) => each.field === field);
    return problem && problemText(problem, country, messages);
  }
  if (step.screen !== 'not-found' || !step.fields.includes(field)) return undefined;
  // If the server rejected no element, the widget cannot be sure which field is wrong, so it marks none. The exception
  // is a ZIP that does not fit the city.
  if (!step.elements.length && step.fields.join() !== 'postalCode') return undefined;
  // Editing a field clears its error. Editing the ZIP clears the county's too, since the county comes from the ZIP.
  if (step.edited?.some((each) => each === field || (field === 'county' && each === 'postalCode'))) return undefined;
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
