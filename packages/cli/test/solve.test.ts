import { expect, test } from '@jest/globals';
import { folder, json, recourse } from './command.js';

// A newsvendor: buy at 1, sell at 3, and demand is 10 or 20 with equal chance. Buying 20 earns 25,
// foresight would earn 30, and buying the mean of 15 earns 22.5.
const core = `NAME news
ROWS
 N cost
 L room
 L stock
 L demand
COLUMNS
 buy cost 1 room 1
 buy stock -1
 sell cost -3 stock 1
 sell demand 1
RHS
 rhs room 100 demand 15
ENDATA
`;
const time = 'TIME news\nPERIODS\n buy room ONE\n sell stock TWO\nENDATA\n';
const stochastic =
  'STOCH news\nINDEP DISCRETE\n rhs demand 10 TWO 0.5\n rhs demand 20 TWO 0.5\nENDATA\n';

const cwd = folder({
  'news.mps': core,
  'none.mps': core.replace('room 100', 'room -1'),
  'in/news.cor': core,
  'in/news.time': time,
  'in/news.sto': stochastic,
  'in/news.smps': 'news.cor\nnews.time\nnews.sto\n',
  'two.cor': core,
  'two.tim': time,
  'two-a.sto': stochastic,
});

test.each(['in/news.smps', 'in/news.cor', 'news.mps --tim two.tim --sto two-a.sto'])(
  'solve %s gives the closed form',
  async (files) => {
    expect(await json(`solve ${files}`, { cwd })).toMatchObject({
      status: 'optimal',
      objective: expect.closeTo(-25, 6),
      firstStage: { buy: expect.closeTo(20, 6) },
      evpi: expect.closeTo(5, 6),
      vss: expect.closeTo(2.5, 6),
    });
  },
);

test('plain MPS is solved, and an infeasible problem is a result', async () => {
  const { stdout } = await recourse('solve news.mps', { cwd });
  expect(stdout).toMatch(/optimal\nObjective +-30\n[^]*buy +15\n/);
  const { status, conflict } = await json('solve none.mps', { cwd });
  expect(status).toBe('infeasible');
  expect((await recourse('solve none.mps', { cwd })).stdout).toContain(conflict.message);
});

test('a stochastic file of another name is offered, and not guessed', async () => {
  const { status, stderr } = await recourse('solve two.cor', { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/--sto.*two-a.sto/);
});
