import type { Depot, Retailer, Statement } from '../generated/ast.js';
import type { Place, Places, SitePlace } from '../parsed.js';
import { TERMS } from '../vocabulary.js';
import { linesOf, rangeOf, type Source } from './source.js';

export function placesOf(source: Source, retailers: SitePlace[]): Places {
  const statements = {
    instance: source.first('Title'),
    horizon: source.first('Horizon'),
    product: source.first('Product'),
    fleet: source.first('Fleet'),
    distances: source.distances,
    scenarios: source.scenarios,
    robust: source.first('Robust'),
    solve: source.first('Solve'),
  };
  const present = Object.entries(statements).flatMap(([key, node]) => (node ? [[key, placeOf(node)]] : []));
  const depot = source.first('Depot');
  return { ...Object.fromEntries(present), ...(depot && { depot: sitePlaceOf(depot) }), retailers };
}

export function sitePlaceOf(site: Depot | Retailer): SitePlace {
  return { ...placeOf(site), name: site.name, nameRange: rangeOf(site, 'name') };
}

function placeOf(statement: Statement): Place {
  const lines = linesOf(statement).filter((line) => !TERMS[line.$type].repeats);
  return {
    range: rangeOf(statement),
    lines: Object.fromEntries(lines.map((line) => [TERMS[line.$type].phrase, rangeOf(line)])),
  };
}
