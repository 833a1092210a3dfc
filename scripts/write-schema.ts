import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toJsonSchema } from '@valibot/to-json-schema';
import { LEVEL_FILE } from '../src/breakout/level/definition.ts';

/** The text of level.schema.json. */
export function schemaText(): string {
  const { $schema, ...level } = toJsonSchema(LEVEL_FILE);
  return `${JSON.stringify({ $schema, title: 'Brickyard level', ...level }, null, 2)}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL('../level.schema.json', import.meta.url), schemaText());
}
