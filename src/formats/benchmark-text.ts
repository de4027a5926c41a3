import type { Depot, Product, Retailer } from '../solver/model/instance.js';
import { readBenchmark, type BenchmarkOptions } from './benchmark.js';

/** An Archetti or DIMACS file as `.pirp` text, which parses to the instance that `readBenchmark` gives. */
export function importBenchmark(text: string, path: string, options: BenchmarkOptions = {}): string {
  const { title, periods, product, fleet, depot, retailers } = readBenchmark(text, path, options);
  const statements = [
    `instance "${title.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`,
    `horizon ${inPeriods(periods)}`,
    ...(product ? [productBlock(product)] : []),
    block('fleet', `vehicles ${fleet.vehicles}`, `capacity ${fleet.capacity}`),
    'distances rounded',
    block(
      `depot ${site(depot)}`,
      `stock ${depot.stock}`,
      `supply ${depot.supply![0]}`,
      `holding cost ${depot.holdingCost}`,
    ),
    ...retailers.map((retailer) =>
      block(
        `retailer ${site(retailer)}`,
        `demand ${retailer.demand[0]}`,
        `stock ${retailer.stock}`,
        `capacity ${retailer.capacity}`,
        `holding cost ${retailer.holdingCost}`,
      ),
    ),
  ];
  return `${statements.join('\n\n')}\n`;
}

function productBlock({ name, price, discount, shelfLife }: Product): string {
  const percent = Number((discount * 100).toPrecision(12));
  const share = percent / 100 === discount ? `${percent}%` : discount;
  return block(
    `product ${name}`,
    `price ${price}`,
    `discount ${share} per period`,
    `shelf life ${inPeriods(shelfLife)}`,
  );
}

function inPeriods(count: number): string {
  return `${count} ${count === 1 ? 'period' : 'periods'}`;
}

function site({ name, position }: Depot | Retailer): string {
  return `${name} at (${Object.values(position!).join(', ')})`;
}

function block(head: string, ...lines: string[]): string {
  return `${head} {\n${lines.map((line) => `  ${line}\n`).join('')}}`;
}
