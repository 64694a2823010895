// Checked by `pnpm typecheck`, and never run. Each marked line must fail to compile.
import { dal } from '@recourse/dal';
import { network } from '@recourse/two-stage-model';

const sources = { bakery: { unitCost: 1 } };
const sinks = { north: { fillRate: 0.95 }, south: { column: 'South store' } } as const;
const policy = dal(network({ sources, sinks }), { horizon: 1, learner: 'scale-free-ogd' });

const { bakery } = policy.commit();
const { flows } = policy.respond({ north: bakery, 'South store': 2 });

// @ts-expect-error An outcome must name each sink's column.
policy.respond({ nroth: 1, 'South store': 2 });
// @ts-expect-error A flow is to a sink that the model has.
policy.learn({ north: flows.bakery.nroth, 'South store': 2 });
// @ts-expect-error A commitment is at a source that the model has.
policy.learn({ north: policy.commit().bakrey, 'South store': 2 });
// @ts-expect-error A link leads to a sink that the model has.
network({ sources, sinks, links: [{ from: 'bakery', to: 'nroth' }] });
// @ts-expect-error A learner is one of those in the table.
dal(policy.problem, { horizon: 1, learner: 'scaleFreeOgd' });
// @ts-expect-error So is a price rule.
dal(policy.problem, { horizon: 1, prices: 'debts' });
