// The targets of a model, and the same model with other numbers for them.
import { problemOf, type Model } from '@recourse/formats';
import type { Problem } from '@recourse/two-stage-model';
import type { Request, Target } from '../messages.js';

type Edits = Request['edits'];

export interface Editable {
  readonly targets: readonly Target[];
  readonly problemWith: (edits: Edits) => Problem;
}

/** A target, and where its number is kept in the model. */
interface Slot extends Target {
  readonly holder: object;
  readonly key: string;
}

function slotsOf(model: Model): Slot[] {
  const slot = (
    name: string,
    holder: object,
    key: string,
    traits: Pick<Target, 'direction' | 'isShare'>,
  ): Slot[] => {
    const value: unknown = Reflect.get(holder, key);
    return typeof value === 'number' ? [{ name, value, holder, key, ...traits }] : [];
  };
  if (model.kind === 'linear') {
    return Object.entries(model.longTerm ?? {}).flatMap(([name, row]) =>
      (['min', 'max', 'minTotal', 'maxTotal'] as const).flatMap((key) => {
        const bound = row[key];
        const direction = key.startsWith('min') ? 'atLeast' : 'atMost';
        return typeof bound === 'object'
          ? slot(`${key}:${name}`, bound, 'times', { direction, isShare: true })
          : slot(`${key}:${name}`, row, key, { direction, isShare: false });
      }),
    );
  }
  const service = { direction: 'atLeast', isShare: true } as const;
  const limit = { direction: 'atMost', isShare: false } as const;
  return [
    ...Object.entries(model.sinks).flatMap(([name, sink]) => [
      ...slot(`fillRate:${name}`, sink, 'fillRate', service),
      ...slot(`inStockRate:${name}`, sink, 'inStockRate', service),
      ...slot(`cap:${name}`, sink, 'cap', limit),
    ]),
    ...Object.entries(model.sources).flatMap(([name, source]) =>
      slot(`budget:${name}`, source, 'budget', limit),
    ),
  ];
}

export function edited(model: Model, edits: Edits): Model {
  // Through JSON, so that entries which share a YAML alias come apart.
  const copy = JSON.parse(JSON.stringify(model)) as Model;
  for (const { name, holder, key, value } of slotsOf(copy)) {
    Reflect.set(holder, key, edits.get(name) ?? value);
  }
  return copy;
}

export const editableModel = (model: Model): Editable => ({
  targets: slotsOf(model).map(({ name, value, direction, isShare }) => ({
    name,
    value,
    direction,
    isShare,
  })),
  problemWith: (edits) => problemOf(edited(model, edits)),
});

/** For a problem with no model file, whose constraints are all fixed averages. */
export function editableAverages(problem: Problem): Editable {
  const targets = problem.constraints.map(({ name, target = 0, direction }) => ({
    name,
    value: Number(target.toPrecision(4)),
    direction,
    isShare: false,
  }));
  const problemWith = (edits: Edits): Problem => {
    const bound = problem.constraints.map(({ name, target = 0 }) => edits.get(name) ?? target);
    return {
      ...problem,
      constraints: problem.constraints.map((each, i) => ({ ...each, target: bound[i] })),
      open(context) {
        const stages = problem.open(context);
        return { ...stages, respond: (...given) => ({ ...stages.respond(...given), bound }) };
      },
    };
  };
  return { targets, problemWith };
}
