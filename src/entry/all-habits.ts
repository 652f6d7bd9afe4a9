import au from './countries/au-habits.js';
import ca from './countries/ca-habits.js';
import { addHabits } from './habits.js';

/** For every way in but the widget. It is a call because a portal's bundler may drop an import that only has an effect. */
export function addAllHabits(): void {
  addHabits('CA', ca);
  addHabits('AU', au);
}
