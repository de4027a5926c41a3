import type { Instance, Retailer } from '../../src/solver/model/instance.js';

/** A retailer on the plane, with the language's defaults. */
export function retailer(name: string, x: number, y: number, demand: number[], more: Partial<Retailer> = {}) {
  return { name, position: { x, y }, demand, stock: 0, capacity: null, holdingCost: 0, ...more } as Retailer;
}

type Parts = Partial<Omit<Instance, 'fleet' | 'depot'>> & {
  retailers: Retailer[];
  fleet?: Partial<Instance['fleet']>;
  depot?: Partial<Instance['depot']>;
};

/** Fills in the language's defaults. The horizon is the length of the first retailer's demand. */
export function buildInstance({ fleet, depot, ...parts }: Parts): Instance {
  return {
    title: 'Test',
    periods: parts.retailers[0].demand.length,
    timeUnit: 'period',
    fleet: { vehicles: 1, capacity: 100, distanceCost: 1, routeCost: 0, ...fleet },
    depot: { name: 'Depot', position: { x: 0, y: 0 }, stock: 0, supply: null, holdingCost: 0, ...depot },
    distances: { kind: 'euclidean' },
    settings: {},
    ...parts,
  };
}

/**
 * Small enough for paper. The sites form a 3-4-5 triangle. The best plan visits A in period 1 (distance 6) and
 * both shops in period 2 (12). It sells 20 units at 10, less 5 × 1 for the age of B's opening stock and 5 × 0.5
 * for holding it: 200 - 5 - 2.5 - 18 = 174.5.
 */
export function tiny(changes: Partial<Instance> = {}): Instance {
  return buildInstance({
    title: 'Tiny',
    product: { name: 'Milk', price: 10, discount: 0.1, shelfLife: 1 },
    fleet: { vehicles: 1, capacity: 20 },
    retailers: [
      retailer('A', 0, 3, [4, 6], { capacity: 12, holdingCost: 0.5 }),
      retailer('B', 4, 3, [5, 5], { stock: 5, capacity: 10, holdingCost: 0.5 }),
    ],
    ...changes,
  });
}

export const TINY_OPTIMUM = 174.5;

/** `examples/bakery.pirp`. */
export function bakery(changes: Partial<Instance> = {}): Instance {
  return buildInstance({
    title: 'Harbour Bakery',
    timeUnit: 'day',
    product: { name: 'Bread', price: 12, discount: 0.2, shelfLife: 2 },
    fleet: { vehicles: 2, capacity: 130 },
    distances: { kind: 'rounded' },
    depot: { name: 'Bakery', position: { x: 50, y: 50 } },
    retailers: [
      retailer('Northgate', 42, 96, [40, 40, 40], { stock: 40, capacity: 120, holdingCost: 0.2 }),
      retailer('Quay', 8, 35, [30, 45, 70], { stock: 30, capacity: 100, holdingCost: 0.25 }),
      retailer('Café Müller', 95, 70, [12, 12, 12], { capacity: 40, holdingCost: 0.3 }),
      retailer('Station', 60, 12, [55, 55, 35], { stock: 80, capacity: 140, holdingCost: 0.15 }),
      retailer('Hillside', 118, 20, [8, 8, 8], { stock: 8 }),
    ],
    ...changes,
  });
}

/** The bakery with the scenarios Usual and Heatwave, and a robust block. */
export function uncertainBakery(changes: Partial<Instance> = {}): Instance {
  const usual = bakery().retailers.map(({ demand }) => demand);
  const heatwave = usual.map((row) => row.map((demand) => demand * 1.25));
  heatwave[1] = [60, 90, 120];
  heatwave[2] = [6, 6, 6];
  return bakery({
    scenarios: {
      kind: 'listed',
      list: [
        { name: 'Usual', probability: 0.7, demand: usual },
        { name: 'Heatwave', probability: 0.3, demand: heatwave },
      ],
    },
    robust: { budget: 1, deviation: 0.25, form: 'reweighted' },
    ...changes,
  });
}

/** Found by enumerating all routes. */
export const BAKERY_OPTIMA = { deterministic: 4435.95, stochastic: 4869.835, robust: 4744.9171875 };

/** A feasible instance of any size, with sites on a sunflower spiral. Slow ageing makes large ones hard to prove. */
export function spiral(size: number, periods: number, changes: Partial<Instance> = {}): Instance {
  const retailers = Array.from({ length: size }, (_, k) => {
    const [radius, angle, demand] = [40 * Math.sqrt(k + 1), 2.4 * k, 10 + ((k * 37) % 90)];
    return retailer(
      `R${k + 1}`,
      radius * Math.cos(angle),
      radius * Math.sin(angle),
      Array(periods).fill(demand),
      {
        stock: demand * (k % 3),
        capacity: demand * 3,
        holdingCost: 0.1 + (k % 5) / 10,
      },
    );
  });
  const demand = retailers.reduce((sum, each) => sum + each.demand[0], 0);
  return buildInstance({
    title: 'Spiral',
    product: { name: 'Goods', price: 100, discount: 0.01, shelfLife: 2 },
    fleet: { vehicles: 3, capacity: Math.max(100, Math.ceil(demand / 2)) },
    distances: { kind: 'rounded' },
    retailers,
    ...changes,
  });
}
