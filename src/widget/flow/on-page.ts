import { createContext } from 'react';

/** False while the custom element is detached: it keeps its state, but no check, observer or listener on the page. */
export const IsOnPage = createContext(true);
