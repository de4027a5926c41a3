/** A planning problem as plain JSON data. Lists by period start at period 1; `null` means unlimited. */
export interface Instance {
  title: string;
  periods: number;
  /** A label for one period. Nothing is converted. */
  timeUnit: TimeUnit;
  /** Without a product only the classic model applies. */
  product?: Product;
  fleet: Fleet;
  depot: Depot;
  retailers: Retailer[];
  distances: Distances;
  scenarios?: GeneratedScenarios | ListedScenarios;
  robust?: Robust;
  /** The file's `solve` block: only what it states. */
  settings: Partial<Settings>;
}

export const TIME_UNITS = ['period', 'day', 'week', 'hour'] as const;
export const MODELS = ['classic', 'deterministic', 'stochastic', 'robust'] as const;
export const METHODS = ['branch-and-cut', 'benders', 'compact'] as const;

export type TimeUnit = (typeof TIME_UNITS)[number];
export type Model = (typeof MODELS)[number];
export type Method = (typeof METHODS)[number];

export interface Product {
  name: string;
  price: number;
  /** The share of the price lost with each period of age. */
  discount: number;
  /** A unit sells at ages 0 to `shelfLife`. */
  shelfLife: number;
}

export interface Fleet {
  vehicles: number;
  /** Of each vehicle. */
  capacity: number;
  distanceCost: number;
  /** Paid for each vehicle sent out in a period. */
  routeCost: number;
}

export type Position = { x: number; y: number } | { lat: number; lon: number };

/** Only the classic model reads more than the name and the position. */
export interface Depot {
  name: string;
  /** Absent only with a distance matrix. */
  position?: Position;
  stock: number;
  /** By period. When unlimited, the depot is refilled as it ships, so its stock stays at the opening level. */
  supply: number[] | null;
  holdingCost: number;
}

export interface Retailer {
  name: string;
  /** Absent only with a distance matrix. */
  position?: Position;
  demand: number[];
  /** Opening stock. It has age 1 in period 1. */
  stock: number;
  capacity: number | null;
  holdingCost: number;
}

/** Between places on the globe, `euclidean` and `rounded` measure great-circle kilometres. */
export type Distances =
  | { kind: 'euclidean' | 'rounded' }
  | {
      kind: 'matrix';
      /** `rows[from][to]`, with the depot first and then the retailers in their order. */
      rows: number[][];
    };

export interface GeneratedScenarios {
  kind: 'generated';
  count: number;
  /** The range of the change in demand: -0.1 and 0.4 for "-10% to +40%". */
  low: number;
  high: number;
  draw: 'common' | 'even' | 'independent';
  seed: number;
}

/** Named scenarios, or those of a scenario file. */
export interface ListedScenarios {
  kind: 'listed';
  list: Scenario[];
}

export interface Scenario {
  name: string;
  probability: number;
  /** `demand[retailer][period]`, for every retailer. */
  demand: number[][];
}

export interface Robust {
  /** Γ: how many scenarios may deviate. */
  budget: number;
  /** ρ̂: how far one scenario's probability may move. */
  deviation: number;
  form: 'reweighted' | 'published';
  /** Plan on this many of the generated scenarios. */
  scenarios?: number;
}

export interface Settings {
  model: Model;
  method: Method;
  /** In seconds. */
  timeLimit: number;
  /** The search ends when |bound - objective| / |objective| is at most this. */
  gap: number;
}
