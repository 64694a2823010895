// The same problem with other numbers for its targets.
import { problemOf, readModel, writeModel, type Model } from '@recourse/formats';
import type { Problem } from '@recourse/two-stage-model';
import { targetsOf, type Target } from '../../model/targets.js';
import { withChanges, type Change } from '../../model/text.js';

/** New numbers for some targets, by their names. */
type Edits = ReadonlyMap<string, number>;

export interface Editable {
  readonly targets: readonly Target[];
  readonly problemWith: (edits: Edits) => Problem;
}

export function editedText(text: string, targets: readonly Target[], edits: Edits): string {
  const changes = targets
    .filter(({ name }) => edits.has(name))
    .map(({ name, path }): Change => [path, edits.get(name)]);
  return changes.length > 0 ? withChanges(text, changes) : text;
}

export function editableModel(model: Model): Editable {
  const [text, targets] = [writeModel(model), targetsOf(model)];
  const problemWith = (edits: Edits) =>
    problemOf(readModel(editedText(text, targets, edits), { file: 'model.yaml' }));
  return { targets, problemWith };
}

/** For a problem with no model file, whose constraints are all fixed averages. */
export function editableAverages(problem: Problem): Editable {
  const targets = problem.constraints.map(({ name, target = 0, direction }) => ({
    name,
    path: [],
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
