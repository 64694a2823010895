import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backtest } from '@recourse/backtest';
import { readTable } from '@recourse/formats';
import { network } from '@recourse/two-stage-model';

const file = join(process.env.RECOURSE_DATA ?? '', 'demand', 'restaurant.csv');
const columns = ['calamari', 'fish', 'shrimp', 'chicken', 'koefte', 'lamb', 'steak'];

test.each(columns)(
  'seeing only the sales of %s misses 95%% by at most a point, for at most 15%% more',
  async (column) => {
    const { rows } = await readTable(readFileSync(file), { file, columns: [column] });
    const problem = network({
      sources: { kitchen: { unitCost: 1 } },
      sinks: { [column]: { fillRate: 0.95 } },
    });
    const [seen, hidden] = [false, true].map((salesOnly) =>
      backtest(problem, rows, { salesOnly, compare: false }),
    );
    expect(hidden.constraints[0].achieved).toBeGreaterThan(0.94);
    expect(hidden.objective).toBeLessThan(1.15 * seen.objective);
  },
);
