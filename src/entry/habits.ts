import au from './countries/au-habits.js';
import ca from './countries/ca-habits.js';
import us from './countries/us-habits.js';
import type { Country } from './country.js';
import type { Habits } from './reader/habits.js';

const HABITS: Record<string, Habits | undefined> = { US: us, CA: ca, AU: au };

/** Undefined for a country that gets the plain form. */
export const habitsOf = ({ code }: Country): Habits | undefined => HABITS[code];
