import { linear, ModelError, network } from '@recourse/two-stage-model';
import type { LinearProblem, LinearSpec, NetworkSpec } from '@recourse/two-stage-model';
import { Document, visit, isScalar } from 'yaml';
import { counted } from '../errors.js';
import { limits } from '../limits.js';
import type { TableSettings } from '../table/options.js';
import { checkRange, type RangeSpec } from './range.js';

/** A checked model file, as plain JSON. */
export type Model = { readonly version: 1; readonly table?: TableSettings } & (
  | ({ readonly kind: 'network'; readonly catalogue?: RangeSpec } & Omit<NetworkSpec, 'inRange'>)
  | ({ readonly kind: 'linear' } & LinearSpec)
);

/** JSON has no infinity, so a variable's `min` at or below this stands for no bound, as in MPS. */
export const NO_MINIMUM = -1e30;

export function problemOf(model: Model): LinearProblem {
  const variables = countVariables(model);
  if (variables > limits.variables) {
    const mend = model.kind === 'network' ? 'List only the links that exist.' : 'Split the model.';
    throw new ModelError(
      [],
      `${counted(variables, 'variable')} is over the limit of ${limits.variables.toLocaleString('en')}. ${mend}`,
    );
  }
  if (model.kind === 'network') {
    const { sources, sinks, links, wholeUnits, catalogue } = model;
    if (catalogue) checkRange(catalogue);
    return network({ sources, sinks, links, wholeUnits, ...(catalogue && { inRange: true }) });
  }
  const { sense, offset, firstStage, secondStage, longTerm } = model;
  return linear({
    sense,
    offset,
    firstStage: freed(firstStage),
    secondStage: freed(secondStage),
    longTerm,
  });
}

/** The model as YAML, which `readModel` reads back. */
export function writeModel(model: Model): string {
  const document = new Document(model, { aliasDuplicateObjects: false });
  visit(document, {
    Map: (_, map, path) => {
      map.flow = path.length > 1 && map.items.every(({ value }) => isScalar(value));
    },
    Scalar: (_, scalar) => {
      if (typeof scalar.value === 'string' && !isBare(scalar.value)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
}

/** Whether a name can stand in YAML without quotes. */
export const isBare = (name: string): boolean =>
  /^[\p{L}_]([\p{L}\p{N}_ .-]*[\p{L}\p{N}_])?$/u.test(name) && !/^(null|true|false)$/i.test(name);

function countVariables(model: Model): number {
  const size = (names = {}) => Object.keys(names).length;
  if (model.kind === 'linear')
    return size(model.firstStage?.variables) + size(model.secondStage?.variables);
  return size(model.sources) + (model.links?.length ?? size(model.sources) * size(model.sinks));
}

function freed<Stage extends LinearSpec['firstStage' | 'secondStage']>(stage: Stage): Stage {
  if (!stage?.variables) return stage;
  const variables = Object.entries<{ readonly min?: unknown }>(stage.variables).map(
    ([name, variable]) => {
      const isFree = typeof variable.min === 'number' && variable.min <= NO_MINIMUM;
      return [name, isFree ? { ...variable, min: -Infinity } : variable] as const;
    },
  );
  return { ...stage, variables: Object.fromEntries(variables) };
}
