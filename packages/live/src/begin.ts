import { refuseUnknownStock } from '@recourse/backtest';
import type { Preview, Row } from '@recourse/two-stage-model';
import type { Predictions } from './documents.js';
import { newsOf } from './future.js';
import type { Context } from './policies.js';
import { Session } from './session.js';

interface Beginning {
  readonly first: number;
  readonly last: number;
  readonly history: readonly Row[];
  readonly predictions?: Predictions;
}

/** Writes what an item starts from, once it has its settings. */
export function layOut({ tables, problemAt }: Context, beginning: Beginning): void {
  const { first, last, history, predictions } = beginning;
  refuseUnknownStock(problemAt({}));
  tables.put('history', history);
  tables.put('horizons', { first, last, predicted: Boolean(predictions) });
  if (predictions) tables.put('predictions', predictions);
}

/** Learns the history, and writes the first state. */
export function begin(context: Context, future?: readonly Preview[]): void {
  Session.with(context, undefined, (session) => {
    const news = newsOf([], future);
    if (news) session.add(news);
    session.save();
  });
}
