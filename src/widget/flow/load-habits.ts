import { countryOf } from '../../entry/country.js';
import { addHabits } from '../../entry/habits.js';
import type { Habits } from '../../entry/reader/grammar.js';
import { lazy } from '../lazy.js';

const OTHER_COUNTRIES: Record<string, (() => Promise<{ default: Habits }>) | undefined> = {
  CA: lazy(() => import('../../entry/countries/ca-habits.js')),
  AU: lazy(() => import('../../entry/countries/au-habits.js')),
};

export async function loadHabits(country: string): Promise<void> {
  const { code } = countryOf(country);
  const habits = await OTHER_COUNTRIES[code]?.();
  if (habits) addHabits(code, habits.default);
}
