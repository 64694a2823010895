// Writes model.schema.json from the built package: pnpm --filter @recourse/formats schema
import { writeFileSync } from 'node:fs';
import { z } from 'zod';
import { modelSchema } from '../dist/model/schema.js';

const schema = JSON.stringify(z.toJSONSchema(modelSchema), null, 2);
writeFileSync(new URL('../model.schema.json', import.meta.url), `${schema}\n`);
