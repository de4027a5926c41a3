import type { Statement } from './generated/ast.js';
import { allSteps } from './syntax/automaton.js';

export type Block = Extract<Statement, { lines: unknown }>;
export type Line = Block['lines'][number];
export type TermType = (Statement | Line)['$type'];

/** A statement or a line, for messages, completion and hover. */
export interface Term {
  /** Its keywords. */
  phrase: string;
  /** What follows the keywords, in the snippet syntax of the Language Server Protocol. `UNIT` is the time unit. */
  snippet: string;
  meaning: string;
  unit?: string;
  default?: string;
  required?: true;
  /** It may stand more than once. */
  repeats?: true;
}

const GOODS = 'units of goods';
const SHARE = 'a share: 20%, 0.2 or 1/5';

export const TERMS: Record<TermType, Term> = {
  Title: {
    phrase: 'instance',
    snippet: '"${1:Title}"',
    meaning: 'The title shown in results.',
    default: "the file's name",
  },
  Horizon: {
    phrase: 'horizon',
    snippet: '${1:3} UNITs',
    meaning: 'How many periods to plan.',
    unit: 'periods, days, weeks or hours; a label, never converted',
    required: true,
  },
  Product: {
    phrase: 'product',
    snippet: '${1:Bread} {\n\tprice ${2:10}\n\tdiscount ${3:20}% per UNIT\n\tshelf life ${4:2} UNITs\n}',
    meaning: 'What is delivered, and how it ages.',
    default: 'no product, so only the classic model applies',
  },
  Price: {
    phrase: 'price',
    snippet: '${1:10}',
    meaning: 'What a fresh unit sells for.',
    unit: 'money per unit',
    required: true,
  },
  Discount: {
    phrase: 'discount',
    snippet: '${1:20}% per UNIT',
    meaning: 'The share of the full price that a unit loses with each period of age.',
    unit: SHARE,
    default: '0',
  },
  ShelfLife: {
    phrase: 'shelf life',
    snippet: '${1:2} UNITs',
    meaning: 'The oldest age at which a unit sells. With 0 it sells only in the period of its delivery.',
    unit: 'periods',
    required: true,
  },
  Fleet: {
    phrase: 'fleet',
    snippet: '{\n\tvehicles ${1:2}\n\tcapacity ${2:100}\n}',
    meaning: 'The vehicles, all alike. Each runs at most one route a period.',
    required: true,
  },
  Vehicles: {
    phrase: 'vehicles',
    snippet: '${1:2}',
    meaning: 'How many vehicles can go out in a period.',
    unit: 'vehicles',
    required: true,
  },
  VehicleCapacity: {
    phrase: 'capacity',
    snippet: '${1:100}',
    meaning: 'The most that each vehicle carries.',
    unit: GOODS,
    required: true,
  },
  DistanceCost: {
    phrase: 'distance cost',
    snippet: '${1:1}',
    meaning: 'The cost of driving.',
    unit: 'money per unit of distance',
    default: '1',
  },
  RouteCost: {
    phrase: 'route cost',
    snippet: '${1:40}',
    meaning: 'The cost of sending a vehicle out.',
    unit: 'money per vehicle and period',
    default: '0',
  },
  Depot: {
    phrase: 'depot',
    snippet: '${1:Hub} at (${2:0}, ${3:0})',
    meaning: 'Where every route starts and ends. Only the classic model reads its block.',
    required: true,
  },
  Retailer: {
    phrase: 'retailer',
    snippet: '${1:Shop} at (${2:0}, ${3:0}) {\n\tdemand ${4:10}\n}',
    meaning: 'A site that sells the goods. It gets at most one visit a period.',
    repeats: true,
  },
  RetailerFile: {
    phrase: 'retailers from',
    snippet: '"${1:shops.csv}"',
    meaning:
      'Adds the retailers of a CSV file with the columns name, x and y (or lat and lon), demand (or demand 1, demand 2, …), stock, capacity and holding cost.',
    repeats: true,
  },
  Demand: {
    phrase: 'demand',
    snippet: '${1:10}',
    meaning: 'What customers ask for: one number for every period, or a list with one for each.',
    unit: `${GOODS} per period`,
    required: true,
  },
  Supply: {
    phrase: 'supply',
    snippet: '${1:100}',
    meaning:
      'What reaches the depot: one number for every period, or a list with one for each. It can leave in the same period.',
    unit: `${GOODS} per period`,
    default: 'unlimited',
  },
  Stock: {
    phrase: 'stock',
    snippet: '${1:0}',
    meaning: 'The opening stock. At a retailer it has age 1 in period 1, and sells first.',
    unit: GOODS,
    default: '0',
  },
  ShelfCapacity: {
    phrase: 'capacity',
    snippet: '${1:100}',
    meaning:
      "The most that the retailer holds: the stock carried in and the period's delivery, before sales.",
    unit: GOODS,
    default: 'unlimited',
  },
  HoldingCost: {
    phrase: 'holding cost',
    snippet: '${1:0.1}',
    meaning: 'The cost of each unit in stock at the end of a period.',
    unit: 'money per unit and period',
    default: '0',
  },
  StraightDistances: {
    phrase: 'distances',
    snippet: '${1|euclidean,rounded|}',
    meaning:
      'Straight lines between the sites, or great-circle kilometres on the globe. `rounded` takes the nearest whole number.',
    default: 'euclidean',
  },
  DistanceMatrix: {
    phrase: 'distances',
    snippet: '{\n\t${1:Hub} [${2:0, 12}]\n\t${3:Shop} [${4:13, 0}]\n}',
    meaning:
      "A matrix of distances, from the row's site to the column's. The columns follow the order of the rows.",
  },
  MatrixRow: {
    phrase: '',
    snippet: '${1:Hub} [${2:0, 12, 9}]',
    meaning: 'The distances from this site to each site, in the order of the rows.',
    repeats: true,
  },
  DistanceFile: {
    phrase: 'distances from',
    snippet: '"${1:roads.csv}"',
    meaning:
      "Reads a matrix of distances, from the row's site to the column's, with names along the top and down the side.",
  },
  GeneratedScenarios: {
    phrase: 'scenarios',
    snippet: '${1:1000} {\n\tdemand ${2:+0}% to ${3:+40}%\n}',
    meaning:
      'Generates this many equally likely scenarios of demand. Routes are fixed for all of them, and unmet demand is a lost sale.',
  },
  DemandRange: {
    phrase: 'demand',
    snippet: '${1:+0}% to ${2:+40}%',
    meaning: 'The range of the change from the declared demand, drawn uniformly. It may go down to -100%.',
    unit: SHARE,
    required: true,
  },
  Draw: {
    phrase: 'draw',
    snippet: '${1|common,even,independent|}',
    meaning:
      '`common` draws one factor for a whole scenario, `even` spaces those factors evenly over the range, and `independent` draws one for each retailer and period.',
    default: 'common',
  },
  Seed: {
    phrase: 'seed',
    snippet: '${1:1}',
    meaning: 'The same seed gives the same scenarios on every platform.',
    default: '1',
  },
  NamedScenario: {
    phrase: 'scenario',
    snippet: '${1:Heatwave} probability ${2:30}% {\n\tdemand ${3:+25}%\n}',
    meaning:
      'One course that demand may take. Either all scenarios have a probability, or they are equally likely.',
    repeats: true,
  },
  ScenarioDemand: {
    phrase: 'demand',
    snippet: '${1:+25}%',
    meaning:
      "The scenario's demand: a signed change from the declared demand, a quantity, or a list. After a retailer's name it holds for that retailer, and overrides the line for all.",
    default: 'the declared demand',
    repeats: true,
  },
  ScenarioFile: {
    phrase: 'scenarios from',
    snippet: '"${1:history.csv}"',
    meaning:
      'Reads equally likely scenarios from the columns scenario, retailer, period and demand. A missing row means the declared demand.',
  },
  Robust: {
    phrase: 'robust',
    snippet: '{\n\tbudget ${1:5}\n\tdeviation ${2:1/15}\n}',
    meaning: "Guards against the scenarios' probabilities being wrong.",
  },
  Budget: {
    phrase: 'budget',
    snippet: '${1:5}',
    meaning:
      'How many scenarios may have their weight moved against the plan (Γ). It may be fractional, and 0 gives the stochastic model.',
    unit: 'scenarios',
    required: true,
  },
  Deviation: {
    phrase: 'deviation',
    snippet: '${1:1/15}',
    meaning: "How far one scenario's weight may move (ρ̂). Budget × deviation is at most 1.",
    unit: SHARE,
    default: '1/15',
  },
  Form: {
    phrase: 'form',
    snippet: '${1|reweighted,published|}',
    meaning:
      '`reweighted` moves weight onto the worst scenarios, so its objective is a real profit. `published` takes weight off the best ones, as the thesis prints it.',
    default: 'reweighted',
  },
  RobustScenarios: {
    phrase: 'scenarios',
    snippet: '${1:100}',
    meaning:
      'Plans on a seeded subset of the generated scenarios. With `draw even` it is the even set of that size.',
    unit: 'scenarios',
    default: 'all',
  },
  Solve: {
    phrase: 'solve',
    snippet: '{\n\ttime limit ${1:60} s\n}',
    meaning: 'How to solve this file. Flags on the command line override it.',
  },
  ModelChoice: {
    phrase: 'model',
    snippet: '${1|deterministic,classic,stochastic,robust|}',
    meaning:
      '`classic` finds the least cost for goods that do not age. `deterministic` finds the most profit with known demand, `stochastic` the most expected profit, and `robust` the most under worst-case probabilities.',
    default: 'the last of classic, deterministic, stochastic and robust that the file has the statements for',
  },
  MethodChoice: {
    phrase: 'method',
    snippet: '${1|branch-and-cut,benders,compact|}',
    meaning:
      '`branch-and-cut` suits most work. `benders` has a subproblem for each scenario, and `compact` hands the whole formulation to a MIP solver.',
    default: 'branch-and-cut',
  },
  TimeLimit: {
    phrase: 'time limit',
    snippet: '${1:60} ${2|s,min,h|}',
    meaning: 'When to stop with the best plan so far.',
    unit: 's, min or h',
    default: '60 s',
  },
  Gap: {
    phrase: 'gap',
    snippet: '${1:0.01}%',
    meaning: 'The search ends when |bound - objective| / |objective| is at most this.',
    unit: SHARE,
    default: '0 with known demand, 0.01% with scenarios',
  },
};

export function isTerm(rule: string): rule is TermType {
  return Object.hasOwn(TERMS, rule);
}

export function snippetOf(type: TermType, unit = 'day'): string {
  return `${TERMS[type].phrase} ${TERMS[type].snippet}`.trim().replaceAll('UNIT', unit);
}

/** The snippet with its placeholders filled in. */
export function sampleOf(type: TermType, unit?: string): string {
  return snippetOf(type, unit)
    .replace(/\$\{\d(?::([^}]*)|\|([^,]*)[^}]*)\}/g, '$1$2')
    .replaceAll('\t', '  ');
}

/** The sample on one line. */
export function exampleOf(type: TermType): string {
  return sampleOf(type).replace(/\{[^]*\}/, '{ … }');
}

const lineTypes = new Map<string, Line['$type'][]>();

/** The lines that a statement's block takes. */
export function lineTypesOf(statement: Statement['$type']): Line['$type'][] {
  if (!lineTypes.has(statement)) {
    const openers = allSteps().filter((step) => step.opens === 'lines' && step.rules.includes(statement));
    lineTypes.set(statement, [
      ...new Set(openers.map((step) => step.rules.findLast(isTerm))),
    ] as Line['$type'][]);
  }
  return lineTypes.get(statement)!;
}
