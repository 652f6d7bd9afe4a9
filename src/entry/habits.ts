import us from './countries/us-habits.js';
import type { Country } from './country.js';
import type { Habits } from './reader/grammar.js';

/** The widget fetches another country's habits only for a person who lives there. */
const known = new Map<string, Habits>([['US', us]]);

export const addHabits = (code: string, habits: Habits): void => void known.set(code, habits);

/** Undefined for a country that gets the plain form. */
export function habitsOf({ code, regions }: Country): Habits | undefined {
  // Read without its habits, a Canadian unit would become the house number.
  if (regions && !known.has(code)) throw new Error(`The habits of ${code} have not been loaded.`);
  return known.get(code);
}
