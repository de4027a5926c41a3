import type { Network } from '../../problem/network.js';
import type { ScenarioProblems } from '../../problem/scenario-problems.js';
import type { StockProblem } from '../../problem/stock-problem.js';

/** A lot is what one visit brings for the sales of one period. A cell is `retailer * periods + period`. */
export interface Lots {
  readonly count: number;
  /** The lots of a cell's visit run from `first[cell]` up to `first[cell + 1]`, in the order of their sale. */
  readonly first: Int32Array;
  readonly cell: Int32Array;
  /** For how many periods the lot is carried. A lot that outlasts the horizon is surplus, and is never sold. */
  readonly age: Int32Array;
}

/**
 * Calls `visit` with the most of each later period's demand that the shelf can hold after a visit. The oldest
 * stock sells first, so the demand of the periods between takes its room first.
 */
export function forEachReach(
  problem: StockProblem,
  periods: number,
  cell: number,
  visit: (age: number, reach: number) => void,
): void {
  const { netDemand, lostSaleCost } = problem;
  const carryCost = problem.carryCost[Math.floor(cell / periods)];
  const left = periods - (cell % periods);
  let room = Math.min(problem.freeShelf[cell], netDemand[cell] + problem.maxCarry[cell]);
  const noise = 1e-13 * room;
  for (let age = 0; age < left && room > noise && carryCost * age < lostSaleCost; age++) {
    const demand = netDemand[cell + age];
    if (demand > 0) visit(age, room + noise >= demand ? demand : room);
    room -= demand;
  }
  if (carryCost < 0 && room > noise) visit(left, room);
}

/** The lots that some scenario can use, or undefined when they are more than `limit`. */
export function findLots(network: Network, problems: ScenarioProblems, limit: number): Lots | undefined {
  const cells = network.retailers * network.periods;
  const used = Array.from({ length: cells }, (): boolean[] => []);
  let count = 0;
  let ages = used[0];
  const mark = (age: number): void => {
    if (!ages[age]) count++;
    ages[age] = true;
  };
  for (let scenario = 0; scenario < problems.count; scenario++) {
    const problem = problems.get(scenario);
    for (let cell = 0; cell < cells; cell++) {
      ages = used[cell];
      forEachReach(problem, network.periods, cell, mark);
      if (count > limit) return undefined;
    }
  }
  const lots = {
    count,
    first: new Int32Array(cells + 1),
    cell: new Int32Array(count),
    age: new Int32Array(count),
  };
  let next = 0;
  used.forEach((agesOfCell, cell) => {
    agesOfCell.forEach((_, age) => {
      lots.cell[next] = cell;
      lots.age[next++] = age;
    });
    lots.first[cell + 1] = next;
  });
  return lots;
}
