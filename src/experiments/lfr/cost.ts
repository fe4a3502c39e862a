import { buildExample } from '../../core/problems/gallery/index.ts';
import { Driver } from '../../core/run/driver.ts';
import type { Experiment, ResultTable, Settings, Verdict } from '../shared/experiment.ts';
import { agreementOf, eachCase, growthExponent, timed, timeExponent } from '../shared/measures.ts';
import { PAPER } from './comparison.ts';

const PLANS = {
  quick: { order: 40, ranks: [1, 2, 4, 8, 16], orders: [25, 40, 64] },
  full: { order: 180, ranks: [1, 2, 3, 5, 8, 12, 20, 30, 45, 60], orders: [25, 50, 100, 200, 400, 700, 1000] },
};

const RANKS = [2, 5];

interface Cost {
  n: number;
  k: number;
  converged: boolean;
  sweeps: number;
  turnovers: number;
  seconds: number;
  setUpSeconds: number;
}

function costOf(n: number, k: number, seed: number): Cost {
  const driver = new Driver(buildExample('unitary-plus-low-rank', n, seed, { rank: k }), { method: 'lfr' }, true);
  const [, setUpSeconds] = timed(() => {
    while (!driver.done && driver.progress.phase !== 'sweep') driver.advance();
  });
  const [{ status, sweeps, operations }, seconds] = timed(() => driver.finish());
  return { n, k, converged: status === 'converged', sweeps, turnovers: operations.turnover, seconds, setUpSeconds };
}

const tableOf = (x: 'n' | 'k', costs: Cost[]): ResultTable => ({
  title: `Cost against ${x}`,
  columns: ['n', 'k', 'Sweeps', 'Turnovers', 'Turnovers / n²(2k + 1)', 'Seconds', 'Set-up seconds'],
  rows: costs.map(({ n, k, converged, sweeps, turnovers, seconds, setUpSeconds }) => [
    n,
    k,
    converged ? sweeps : 'not converged',
    turnovers,
    turnovers / (n * n * (2 * k + 1)),
    seconds,
    setUpSeconds,
  ]),
  plots: ['Turnovers', 'Seconds'].map((y) => ({
    x,
    y: [y],
    yLabel: y,
    xScale: 'log',
    yScale: 'log',
    ...(x === 'n' && { facet: 'k' }),
  })),
});

function verdictOf(claim: string, x: 'n' | 'k', power: number, costs: Cost[], size: Settings['size']): Verdict {
  const counted = growthExponent(
    costs.map((cost) => cost[x]),
    costs.map(({ turnovers }) => turnovers),
  );
  const clocked = timeExponent(
    costs.map((cost) => [cost[x], cost.seconds]),
    size,
  );
  const time = clocked === undefined ? 'the solves are too short to time' : `the time with power ${clocked.toFixed(2)}`;
  return {
    claim,
    measured: `The turnovers grow as ${x} to the power ${counted.toFixed(2)}, and ${time}.`,
    agreement: agreementOf([costs.every(({ converged }) => converged) && Math.abs(counted - power) <= 0.25]),
  };
}

export const cost: Experiment = {
  id: 'lfr-cost',
  title: 'Figure 3: cost against k and n',
  paper: PAPER,
  summary:
    'Random unitary matrices plus rank k: in a full run, k from 1 to 60 at n = 180, and n from 25 to 1,000 at k = 2 and 5. The verdicts go by the turnovers of the QR iteration, which do not depend on the computer. The set-up takes O(n³) for a full U, and is timed apart.',
  run({ size, seed }, onProgress) {
    const { order, ranks, orders } = PLANS[size];
    const cases = [...ranks.map((k) => [order, k]), ...RANKS.flatMap((k) => orders.map((n) => [n, k]))];
    // So that the first row does not pay for compiling the sweep.
    costOf(order, 2, seed);
    const costs = eachCase(cases, onProgress, ([n, k]) => costOf(n, k, seed));
    const [byRank, byOrder] = [costs.slice(0, ranks.length), costs.slice(ranks.length)];
    return {
      tables: [tableOf('k', byRank), tableOf('n', byOrder)],
      verdicts: [
        verdictOf('The cost is linear in k.', 'k', 1, byRank, size),
        ...RANKS.map((rank) =>
          verdictOf(
            `For k = ${rank}, the cost is quadratic in n.`,
            'n',
            2,
            byOrder.filter(({ k }) => k === rank),
            size,
          ),
        ),
      ],
    };
  },
};
