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

/** What the schema allows at one place. It is asked for every value of a model, so it remembers. */
class Allowed {
  readonly types: ReadonlySet<string>;
  private readonly below = new Map<string | number | undefined, Allowed>();

  constructor(private readonly branches: readonly Schema[]) {
    this.types = new Set(
      branches.flatMap(({ type }) => (type === 'integer' ? 'number' : (type ?? []))),
    );
  }

  at(key: string | number): Allowed {
    const { branches, below } = this;
    const isKnown = branches.some(({ properties = {} }) => Object.hasOwn(properties, key));
    // All items of a list share one answer, as do all names that the user chose.
    const kind = typeof key === 'number' ? 0 : isKnown ? key : undefined;
    const inner = ({ items, properties = {}, additionalProperties }: Schema) => {
      if (typeof key === 'number') return items;
      return Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    };
    const allowed =
      below.get(kind) ?? new Allowed(branches.map(inner).filter(isSchema).flatMap(branchesOf));
    below.set(kind, allowed);
    return allowed;
  }
}

let top: Allowed | undefined;

/** The JSON types that a setting may have, such as `number` and `array`. */
export const typesAt = (path: Path): ReadonlySet<string> =>
  path.reduce((allowed, key) => allowed.at(key), (top ??= new Allowed(branchesOf(plainSchema()))))
    .types;
