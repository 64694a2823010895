// From a request to a problem and its rows.
import { checkModel, holidaysOf, type PolicySettings } from '@recourse/backtest';
import { drawInstance, paperInstance } from '@recourse/bench';
import { rowsIn } from '@recourse/catalogue/internal';
import { problemOf, readModel, writeModel, type Model } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';
import { isLinear, isNetwork } from '@recourse/two-stage-model';
import type { Problem, Row, Schedule } from '@recourse/two-stage-model';
import type { Notify } from '../../messages/index.js';
import type { Inputs } from '../../messages/orders.js';
import type { PaperSource, ResearchRequest } from '../../messages/research.js';
import { chosenSpec, openShop } from '../items.js';
import { usualSolver } from '../solver.js';
import { editableAverages, editableModel, editedText, type Editable } from './targets.js';

interface Subject extends Editable {
  readonly title: string;
  /** With the user's targets. */
  readonly problem: Problem;
  readonly rows: readonly Row[];
  /** The distributions that generated rows were drawn from. */
  readonly truth?: Schedule;
  /** What every trial's policy is given. */
  readonly settings: PolicySettings;
  readonly warnings: readonly string[];
}

export interface Study extends Subject {
  readonly request: ResearchRequest;
  readonly notify: Notify;
}

export async function loadStudy(request: ResearchRequest, notify: Notify): Promise<Study> {
  const { source } = request;
  const subject =
    source.kind === 'paper'
      ? await fromPaper(source, request, notify)
      : await fromTable(source, request, notify);
  const { problem, rows } = subject;
  const { solver } = subject.settings;
  const warnings = isLinear(problem) ? checkModel(problem, { rows, solver }).warnings : [];
  const title = [subject.title, ...stresses(request)].join(', ');
  return { ...subject, title, warnings: [...subject.warnings, ...warnings], request, notify };
}

/** A downloaded report must not pass for a plain backtest, so its title tells what was altered. */
function stresses({ bias, corruption, policy, view }: ResearchRequest): string[] {
  const percent = (share: number) => `${Math.round(100 * Math.abs(share))}%`;
  const isBiased = bias !== 0 && (policy === 'ial' || view === 'compare');
  return [
    ...(isBiased ? [`forecast ${percent(bias)} ${bias > 0 ? 'high' : 'low'}`] : []),
    ...(corruption > 0 ? [`${percent(corruption)} corrupted`] : []),
  ];
}

async function fromPaper(
  source: PaperSource,
  { edits, seed }: ResearchRequest,
  notify: Notify,
): Promise<Subject> {
  const { experiment, demandCase, horizon } = source;
  const instance = paperInstance(experiment, demandCase, { horizon });
  const own = modelOf(instance.problem);
  const text = source.model ?? (own && writeModel(own));
  const editable =
    text === undefined
      ? editableAverages(instance.problem)
      : editableModel(readModel(text, { file: 'model.yaml' }));
  const { targets } = editable;
  notify({ type: 'model', text: text && editedText(text, targets, edits), targets });
  const problem = editable.problemWith(edits);
  // The paper's own models are small, so they do not wait for HiGHS.
  const solver = await (source.model === undefined ? auto() : usualSolver());
  return {
    ...editable,
    title: `Generated demand, case (${demandCase})`,
    problem,
    rows: drawInstance({ ...instance, problem }, seed),
    truth: instance.schedule,
    settings: { solver, seed },
    warnings: [],
  };
}

/** The covering problem as a model file. The packing problem is not convex, so no file can say it. */
function modelOf(problem: Problem): Model | undefined {
  if (!isNetwork(problem)) return undefined;
  const { sources, sinks } = problem.layout;
  return {
    version: 1,
    kind: 'network',
    sources: Object.fromEntries(
      sources.map((name, k) => [name, { unitCost: problem.form.variables[k].cost.times }]),
    ),
    sinks: Object.fromEntries(sinks.map(({ name, spec }) => [name, spec])),
  };
}

async function fromTable(
  inputs: Inputs,
  { seed }: ResearchRequest,
  notify: Notify,
): Promise<Subject> {
  const shop = await openShop(inputs, notify);
  const { model, columns, warnings } = shop.chosen.read();
  const editable = editableModel(model);
  notify({ type: 'model', targets: editable.targets });
  const {
    title,
    shared,
    settings: own,
  } = await chosenSpec(shop, { ...inputs.flags, seed }, notify);
  const [solver, holidays] = await Promise.all([usualSolver(), holidaysOf(own.holidays)]);
  const settings = { solver, holidays, shared, salesOnly: own.salesOnly, seed: own.seed };
  return {
    ...editable,
    title,
    problem: problemOf(model),
    rows: rowsIn(columns),
    settings,
    warnings,
  };
}
