import { expect, test } from 'vitest';
import { schemaText } from '../../scripts/write-schema.ts';
import { readProjectFile } from '../support.ts';

const shipped = String(readProjectFile('level.schema.json')).replaceAll('\r\n', '\n');

test('level.schema.json is current; if not, run `npm run schema`', () => {
  expect(shipped).toBe(schemaText());
});

test('every field has a description in the schema, and a row in the manual', () => {
  const manual = String(readProjectFile('docs/levels.md'));
  const fields = [];
  JSON.parse(shipped, (key, value) => {
    if (key === 'properties') fields.push(...Object.entries(value));
    return value;
  });

  expect(fields.length).toBeGreaterThan(25);
  for (const [name, field] of fields) {
    expect(field.description, name).toMatch(/\w.*\.$/);
    expect(manual).toContain(`| \`${name}\` |`);
  }
});
