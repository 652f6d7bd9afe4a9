declare module 'virtual:place-tables' {
  /** By state. Made at build time by tooling/place-tables.ts. */
  const tables: Record<string, (() => Promise<{ default: import('./places.js').PlaceTable }>) | undefined>;
  export default tables;
}

declare module 'virtual:zip-states' {
  /** Each run of three-digit ZIP prefixes that lie in one state, in order. */
  const states: [firstPrefix: number, state: string][];
  export default states;
}

declare module 'virtual:counties' {
  /** The Census names, by state. For the proxy, which must know them at once. */
  const counties: Record<string, string[] | undefined>;
  export default counties;
}

declare module 'virtual:state-boxes' {
  const boxes: Record<string, [south: number, north: number, west: number, east: number]>;
  export default boxes;
}
