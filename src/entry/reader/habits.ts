import type { Words } from '../words.js';
import type { Patterns } from './patterns.js';
import type { Shapes } from './shapes.js';

/** What a country adds. Its words win over the common ones of the same label. */
export interface Habits {
  words: Words;
  shapes?: Shapes;
  patterns: Patterns;
}
