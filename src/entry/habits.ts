import au from './countries/au-habits.js';
import ca from './countries/ca-habits.js';
import us from './countries/us-habits.js';
import type { Country } from './country.js';
import type { Habits } from './reader/grammar.js';

const HABITS: Record<string, Habits | undefined> = { US: us, CA: ca, AU: au };

export const habitsOf = ({ code }: Country): Habits | undefined => HABITS[code];
