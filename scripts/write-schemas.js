// Writes the JSON Schemas of the design file and the result file from the core's zod schemas.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { designJsonSchema, resultJsonSchema } from '@punchline/core';
import { format, resolveConfig } from 'prettier';

const folder = new URL('../docs/schemas/', import.meta.url);
mkdirSync(folder, { recursive: true });

for (const [name, schema] of Object.entries({ design: designJsonSchema(), result: resultJsonSchema() })) {
  const filepath = fileURLToPath(new URL(`${name}.schema.json`, folder));
  writeFileSync(
    filepath,
    await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath }),
  );
}
