import { createContext } from 'react';

/**
 * Counts the times that the custom element has been attached to the page, and is 0 while it is detached. A detached
 * widget keeps its state, but stops its check, observers and listeners.
 */
export const Placement = createContext(1);
