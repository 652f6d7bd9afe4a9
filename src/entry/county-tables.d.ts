declare module 'virtual:county-tables' {
  /** By state. Made at build time by tooling/county-tables.ts, which describes the rows. */
  const tables: Record<string, (() => Promise<{ default: [string, number[], number[]][] }>) | undefined>;
  export default tables;
}
