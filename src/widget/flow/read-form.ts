import { hintsFor } from '../../entry/places.js';
import { readTyped } from '../../entry/read-typed.js';
import type { TypedAddress } from '../../entry/typed.js';

// What the flow learns from the form's text without a query.

export const countiesFor = (typed: TypedAddress) => hintsFor(readTyped(typed).address);
