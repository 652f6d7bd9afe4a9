import { lazy } from '../lazy.js';

/** It is loaded from the checking code, so that what the two share stays in one file. */
export const loadLocating = lazy(() => import('../locating.js'));
