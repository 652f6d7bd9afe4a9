// All that the empty form does not need. It is one download, which starts when the form is first touched.
import { hintsFor } from '../entry/places.js';
import { countryOf } from '../entry/country.js';
import { readPlaceFields } from '../entry/place-fields.js';
import { standardFormsOf } from '../entry/lexicon.js';
import type { TypedAddress } from '../entry/typed.js';
import { createChecks } from './flow/checking/checks.js';
import { pressKey } from './flow/suggesting/combobox-keys.js';
import { createDecisions } from './flow/decisions.js';
import { createDoorChanges } from './flow/door/door-decisions.js';
import { errorText } from './flow/form/field-errors.js';
import { createFilling } from './flow/form/filling.js';
import { LOCATOR_MESSAGES, locate } from './flow/suggesting/locate.js';
import { LookUps } from './flow/suggesting/look-ups.js';
import { createQueryClient } from './flow/checking/query-client.js';
import { problemsOf } from './flow/checking/subject.js';
import type { Visit } from './flow/visit.js';
import { watchSave } from './flow/saving/watch-save.js';
import type { Key } from './keyboard.js';
import messages from './messages/en-later.js';
import { describeChange } from './parts/changes.js';
import { warningsOn } from './parts/doubt-text.js';
import { Nearby } from './parts/nearby.js';
import { News } from './parts/news.js';
import { SuggestionList } from './parts/suggestion-list.js';
import { Confirm } from './screens/confirm.js';
import { DidYouMean } from './screens/did-you-mean.js';
import { NotCovered } from './screens/not-covered.js';
import { NotFound } from './screens/not-found.js';
import { Problems } from './screens/problems.js';
import { WhichRecord } from './screens/which-record.js';

const COMPONENTS = {
  Confirm,
  DidYouMean,
  LookUps,
  Nearby,
  News,
  NotCovered,
  NotFound,
  Problems,
  SuggestionList,
  WhichRecord,
};

function countiesFor(place: Omit<TypedAddress, 'street'>) {
  const country = countryOf(place.country);
  return hintsFor({ country: country.code, ...readPlaceFields(place, country) });
}

export function createLatePart(visit: Visit) {
  const client = createQueryClient();
  const filling = createFilling(visit);
  const checks = createChecks(visit, client);
  const door = createDoorChanges(visit, checks);
  return {
    ...COMPONENTS,
    ...filling,
    LOCATOR_MESSAGES,
    messages,
    errorText,
    warningsOn,
    describeChange,
    problemsOf,
    countiesFor,
    watchSave,
    client,
    decisions: createDecisions(visit, checks, door),
    doorScreenFor: door.screenFor,
    standardFormsOf,
    keepDraft: door.keepDraft,
    checkCurrentForm: checks.checkCurrentForm,
    checkPlace: checks.checkPlace,
    pressKey: (event: Key) =>
      pressKey(event, visit, { pick: filling.pick, check: () => checks.checkForm(visit.getState().form) }),
    locate: (isCurrent: () => boolean) => locate(visit, isCurrent),
  };
}

export type LatePart = ReturnType<typeof createLatePart>;
