declare module 'virtual:place-tables' {
  /** By state. Made at build time by tooling/place-tables.ts. */
  const tables: Record<string, (() => Promise<{ default: import('./places.js').PlaceTable }>) | undefined>;
  export default tables;
}
