/** How likely a move is to find the address. The cheapest are asked first, and those of one cost together. */
export const COST = {
  /** The list has the typed street, or the typed words may name a longer road. */
  first: 0,
  likely: 1,
  possible: 2,
  longShot: 3,
  lastResort: 4,
};

/** A rival reading with no more doubt than this is about as likely as the best. */
export const CLOSE_DOUBT = 1.65;
