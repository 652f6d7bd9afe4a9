import { addAllHabits } from '../src/entry/all-habits.js';

// Tests call the reader directly, and not through an entry that loads every country.
addAllHabits();
