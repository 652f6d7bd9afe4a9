import { expect, test } from 'vitest';
import schema from './record.schema.json';
import { schemaOfType } from '../testing/schema-of-type.js';

const PROSE = ['$schema', 'title', 'description'];
const COMPILER_PATIENCE_MS = 60_000;

test('the JSON Schema says what the type says', { timeout: COMPILER_PATIENCE_MS }, () => {
  const rules = JSON.parse(JSON.stringify(schema), (name, value) => (PROSE.includes(name) ? undefined : value));
  expect(rules).toEqual(schemaOfType('src/check/record/record.ts', 'AddressRecord'));
});
