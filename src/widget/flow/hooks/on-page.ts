import { createContext } from 'react';

/**
 * Rises each time that the custom element is put somewhere on the page. It is 0 while the element is detached: it then
 * keeps its state, but no check, observer or listener.
 */
export const Placement = createContext(1);
