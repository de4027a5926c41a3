import { readDistanceTable } from '../../formats/csv/distance-table.js';
import type { Distances, Fleet, Instance, Product, Settings } from '../../solver/model/instance.js';
import type * as ast from '../generated/ast.js';
import type { Findings } from '../validation/findings.js';
import type { DataFiles } from './data-files.js';
import { readRobust, readScenarios } from './scenarios.js';
import { allSites, type Sites } from './sites.js';
import { lineOf, type Source } from './source.js';
import { choiceOf, listValues, secondsOf, shareValue } from './values.js';

/** Turns a document that has passed the rules into an instance. Its data files may still add errors. */
export function readInstance(
  source: Source,
  sites: Sites,
  defaultTitle: string,
  files: DataFiles,
  findings: Findings,
): Instance | undefined {
  const retailers = sites.retailers.map(({ site }) => site);
  const names = allSites(sites).map(({ site }) => site.name);
  const distances = readDistances(source, names, files, findings);
  const scenarios = readScenarios(source, retailers, files, findings);
  const [product, robust] = [source.first('Product'), source.first('Robust')];
  if (!distances || findings.failed) return undefined;
  return {
    title: source.first('Title')?.value || defaultTitle,
    periods: source.periods!,
    timeUnit: source.timeUnit,
    ...(product && { product: readProduct(product) }),
    fleet: readFleet(source.first('Fleet')!),
    depot: sites.depot!.site,
    retailers,
    distances,
    ...(scenarios && { scenarios }),
    ...(robust && { robust: readRobust(robust) }),
    settings: readSettings(source),
  };
}

export function readProduct(block: ast.Product): Product {
  const discount = lineOf(block, 'Discount');
  return {
    name: block.name,
    price: lineOf(block, 'Price')?.value ?? 0,
    discount: discount ? shareValue(discount.value) : 0,
    shelfLife: lineOf(block, 'ShelfLife')?.value ?? 0,
  };
}

function readFleet(block: ast.Fleet): Fleet {
  return {
    vehicles: lineOf(block, 'Vehicles')!.value,
    capacity: lineOf(block, 'VehicleCapacity')!.value,
    distanceCost: lineOf(block, 'DistanceCost')?.value ?? 1,
    routeCost: lineOf(block, 'RouteCost')?.value ?? 0,
  };
}

function readDistances(
  source: Source,
  names: string[],
  files: DataFiles,
  findings: Findings,
): Distances | undefined {
  const statement = source.distances;
  if (statement?.$type === 'DistanceFile') {
    const rows = files.read(statement, findings, readDistanceTable, names)?.rows;
    return rows && { kind: 'matrix', rows };
  }
  if (statement?.$type !== 'DistanceMatrix') {
    return { kind: choiceOf(source.first('StraightDistances')) ?? 'euclidean' };
  }
  const rowOfName = new Map(statement.lines.map((row, index) => [row.site, index]));
  const order = names.map((name) => rowOfName.get(name)!);
  const rows = order.map((from) => {
    const distances = listValues(statement.lines[from].list);
    return order.map((to) => (from === to ? 0 : distances[to]));
  });
  return { kind: 'matrix', rows };
}

export function readSettings(source: Source): Partial<Settings> {
  const [model, method] = [choiceOf(source.first('ModelChoice')), choiceOf(source.first('MethodChoice'))];
  const [timeLimit, gap] = [source.first('TimeLimit'), source.first('Gap')];
  return {
    ...(model && { model }),
    ...(method && { method }),
    ...(timeLimit && { timeLimit: secondsOf(timeLimit) }),
    ...(gap && { gap: shareValue(gap.value) }),
  };
}
