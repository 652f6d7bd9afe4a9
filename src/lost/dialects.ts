import { RETURNED_LOCATION } from './namespaces.js';

export type AdditionalLocation = 'none' | 'similar' | 'complete' | 'any';

/** The attributes by which each dialect asks for additional locations. Answers are read in every dialect at once. */
export const DIALECTS = {
  'similar-location': (wanted: AdditionalLocation) =>
    wanted === 'none' ? '' : ` xmlns:rli="${RETURNED_LOCATION}" rli:returnAdditionalLocation="${wanted}"`,
  'completed-location': (wanted: AdditionalLocation) =>
    wanted === 'complete' || wanted === 'any' ? ' requestCompletedLocation="true"' : '',
  rfc5222: () => '',
};

export type Dialect = keyof typeof DIALECTS;
