import { z } from 'zod';
import type { Path } from './document.js';
import { SHARED_KEYS } from './references.js';
import { modelSchema } from './schema.js';

type Schema = z.core.JSONSchema.JSONSchema;

const isSchema = (value: unknown): value is Schema => typeof value === 'object' && value !== null;

const ITEM: Schema = {
  description: "Read from this column of the item's row in --items.",
  type: 'object',
  properties: { item: { type: 'string' } },
  required: ['item'],
  additionalProperties: false,
};

let plain: Schema | undefined;
const plainSchema = (): Schema => (plain ??= z.toJSONSchema(modelSchema));

/** The published JSON Schema: a model's shape, in which any setting may be `{ item: COLUMN }`. */
export function jsonSchema(): Schema {
  const root = plainSchema();
  return { ...withReferencesInside(root), $defs: { ...root.$defs, item: ITEM } };
}

function withReferencesInside(schema: Schema): Schema {
  const { properties, additionalProperties, items, anyOf, oneOf } = schema;
  const settings = Object.entries(properties ?? {}).map(
    ([key, each]) =>
      [key, isSchema(each) && !SHARED_KEYS.includes(key) ? orReference(each) : each] as const,
  );
  return {
    ...schema,
    ...(properties && { properties: Object.fromEntries(settings) }),
    ...(isSchema(additionalProperties) && {
      additionalProperties: orReference(additionalProperties),
    }),
    ...(isSchema(items) && { items: orReference(items) }),
    ...(anyOf && { anyOf: anyOf.map(withReferencesInside) }),
    ...(oneOf && { oneOf: oneOf.map(withReferencesInside) }),
  };
}

function orReference(schema: Schema): Schema {
  const { description, ...rest } = withReferencesInside(schema);
  const fitsInCell = branchesOf(schema).some(
    (branch) => isScalar(branch) || (isSchema(branch.items) && isScalar(branch.items)),
  );
  const choice = fitsInCell
    ? { anyOf: [...(rest.anyOf ?? [rest]), { $ref: '#/$defs/item' }] }
    : rest;
  return description === undefined ? choice : { description, ...choice };
}

const isScalar = (schema: Schema): boolean =>
  branchesOf(schema).some(({ type }) => !['object', 'array', 'null'].includes(String(type)));

/** The alternatives that a schema allows. */
function branchesOf(schema: Schema): Schema[] {
  const target = schema.$ref && plainSchema().$defs?.[schema.$ref.replace('#/$defs/', '')];
  const branches = target ? [target] : (schema.anyOf ?? schema.oneOf);
  return branches?.flatMap(branchesOf) ?? [schema];
}

/** The JSON types that a setting may have, such as `number` and `array`. */
export function typesAt(path: Path): Set<string> {
  let found = branchesOf(plainSchema());
  for (const key of path) {
    found = found
      .map(({ items, properties = {}, additionalProperties }) => {
        if (typeof key === 'number') return items;
        return Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      })
      .filter(isSchema)
      .flatMap(branchesOf);
  }
  return new Set(found.flatMap(({ type }) => (type === 'integer' ? 'number' : (type ?? []))));
}
