// A street with no city or state cannot be checked, but the list may know where it is.
import type { Outcome, Similar } from '../../../check/outcome.js';
import { lookUpBuildings, type LookUpOptions } from '../../../lookup/client.js';
import { LostFailure } from '../../../lost/failure.js';
import { reportLookUpFailure } from '../suggesting/look-ups.js';
import { withPicked } from '../form/settling.js';
import type { Form } from '../state/form.js';
import { settledOf } from './subject.js';
import { toSuggestions } from '../suggesting/suggestions.js';
import type { Visit } from '../visit.js';

export const lacksOnlyPlace = (outcome: Outcome): boolean =>
  outcome.kind === 'incomplete' &&
  outcome.problems.every(({ field, code }) => code === 'required' && (field === 'city' || field === 'region'));

/**
 * Looks up the buildings that fit the typed street, as candidates for the "Did you mean" screen. A candidate is
 * validated only once the person chooses it.
 */
export async function buildingsThatFit(
  form: Form,
  options: LookUpOptions,
  { report, rendered }: Visit,
): Promise<Similar | undefined> {
  const buildings = await lookUpBuildings(form.typed, options).catch((error: unknown) => {
    if (error instanceof LostFailure) reportLookUpFailure(error, report);
    return [];
  });
  const candidates = toSuggestions(buildings, form.typed).flatMap((suggestion) => {
    const picked = withPicked(form, suggestion, rendered().messages);
    const settled = picked.building && settledOf(picked, picked.building);
    return settled && 'address' in settled ? settled : [];
  });
  return candidates.length ? { kind: 'similar', candidates, omitted: 0, fields: ['street'] } : undefined;
}
