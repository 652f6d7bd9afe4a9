// "Use my location": a chunk of its own, fetched when the button is pressed.
export { describe, locate } from './flow/locate.js';
export { Nearby } from './parts/nearby.js';
