const EVERYDAY_SHARE = 1 / 5;

/** A slow property test runs only its first cases in `npm test`. CI sets ALL_CASES, and so runs them all. */
export const casesOf = (all: number): number => (process.env.ALL_CASES ? all : Math.ceil(all * EVERYDAY_SHARE));
