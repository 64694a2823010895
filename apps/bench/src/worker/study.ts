// From a request to a problem and its rows.
import { checkModel } from '@recourse/backtest';
import { drawInstance, paperInstance } from '@recourse/bench';
import {
  limits,
  openTable,
  problemOf,
  readModel,
  readRows,
  starterModel,
  writeModel,
} from '@recourse/formats';
import type { Model } from '@recourse/formats';
import { auto, type LpSolver } from '@recourse/lp-adapters';
import {
  InputError,
  isLinear,
  isNetwork,
  type Problem,
  type Row,
  type Schedule,
} from '@recourse/two-stage-model';
import wasmUrl from 'highs/runtime?url';
import type { Notify, PaperSource, Request, TableSource } from '../messages.js';
import { editableAverages, editableModel, edited, type Editable } from './targets.js';

interface Subject extends Editable {
  readonly title: string;
  /** With the user's targets. */
  readonly problem: Problem;
  readonly rows: readonly Row[];
  /** The distributions that generated rows were drawn from. */
  readonly truth?: Schedule;
  readonly warnings: readonly string[];
}

export interface Study extends Subject {
  readonly request: Request;
  readonly solver: LpSolver;
  readonly notify: Notify;
}

export async function loadStudy(request: Request, notify: Notify): Promise<Study> {
  const { source } = request;
  const given = request.model && (await modelIn(request.model, request, notify));
  const subject =
    source.kind === 'paper'
      ? fromPaper(source, given, request, notify)
      : await fromTable(source, given, request, notify);
  // The paper's models are small, so opening the page does not wait for HiGHS.
  const solver = source.kind === 'paper' && !given ? await auto() : await withHighs();
  const { problem, rows } = subject;
  const warnings = isLinear(problem) ? checkModel(problem, { rows, solver }).warnings : [];
  const title = [subject.title, ...stresses(request)].join(', ');
  return {
    ...subject,
    title,
    warnings: [...subject.warnings, ...warnings],
    request,
    solver,
    notify,
  };
}

/** A downloaded report must not pass for a plain backtest, so its title tells what was altered. */
function stresses({ bias, corruption, policy, view }: Request): string[] {
  const percent = (share: number) => `${Math.round(100 * Math.abs(share))}%`;
  const isBiased = bias !== 0 && (policy === 'ial' || view === 'compare');
  return [
    ...(isBiased ? [`forecast ${percent(bias)} ${bias > 0 ? 'high' : 'low'}`] : []),
    ...(corruption > 0 ? [`${percent(corruption)} corrupted`] : []),
  ];
}

async function withHighs(): Promise<LpSolver> {
  const { default: loader } = await import('highs');
  return auto({ loader, wasmUrl });
}

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());

async function modelIn(file: File, request: Request, notify: Notify): Promise<Model> {
  const text = file.size > limits.modelBytes ? '' : await file.text();
  try {
    return announced(readModel(await bytesOf(file), { file: file.name }), text, request, notify);
  } catch (error) {
    notify({ type: 'model', text, targets: [] });
    throw error;
  }
}

/** Shows the model on the page. Its own text keeps its comments until a target is changed. */
function announced(model: Model, text: string, { edits }: Request, notify: Notify): Model {
  const isAsWritten = edits.size === 0 && !text.includes('\uFFFD');
  const { targets } = editableModel(model);
  notify({ type: 'model', text: isAsWritten ? text : writeModel(edited(model, edits)), targets });
  return model;
}

function fromPaper(
  source: PaperSource,
  given: Model | undefined,
  request: Request,
  notify: Notify,
): Subject {
  const { experiment, demandCase, horizon } = source;
  const instance = paperInstance(experiment, demandCase, { horizon });
  const own = modelOf(instance.problem);
  const model = given ?? (own && announced(own, writeModel(own), request, notify));
  const editable = model ? editableModel(model) : editableAverages(instance.problem);
  if (!model) notify({ type: 'model', targets: editable.targets });
  const problem = editable.problemWith(request.edits);
  return {
    ...editable,
    title: `Generated demand, case (${demandCase})`,
    problem,
    rows: drawInstance({ ...instance, problem }, request.seed),
    truth: instance.schedule,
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
  { file, options }: TableSource,
  given: Model | undefined,
  request: Request,
  notify: Notify,
): Promise<Subject> {
  notify({ type: 'progress', task: 'Reading the table' });
  const { key, value } = options;
  const expected = key && value ? [key, value] : given && problemOf(given).columns;
  const sheet = await openTable(await bytesOf(file), {
    ...options,
    file: file.name,
    columns: expected,
  });
  notify({ type: 'header', columns: sheet.header });
  const starter = (text: string) =>
    announced(readModel(text, { file: 'model.yaml' }), text, request, notify);
  const model = given ?? starter(starterModel(sheet, options, { settleGaps: true }));
  if (model.table?.by !== undefined) {
    throw new InputError(
      `${file.name} has many items, and this page runs one model. Use the command: recourse run MODEL DATA.`,
    );
  }
  const editable = editableModel(model);
  const problem = editable.problemWith(request.edits);
  const { columns, nonNegative } = problem;
  const chosen = Object.entries(options).filter(
    ([, option]) => option !== undefined && option !== false,
  );
  return {
    ...editable,
    title: file.name,
    problem,
    ...readRows(sheet, { ...model.table, ...Object.fromEntries(chosen), columns, nonNegative }),
  };
}
