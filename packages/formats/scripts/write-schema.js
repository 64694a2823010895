// Writes model.schema.json from the built package: pnpm --filter @recourse/formats schema
import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../dist/model/json-schema.js';

const schema = JSON.stringify(jsonSchema(), null, 2);
writeFileSync(new URL('../model.schema.json', import.meta.url), `${schema}\n`);
