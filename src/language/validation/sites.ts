import { basename } from 'node:path';
import type { MatrixRow, ScenarioDemand } from '../generated/ast.js';
import { nearest } from '../../formats/nearest.js';
import type { SitePlace } from '../parsed.js';
import { allSites, type Sites } from '../reading/sites.js';
import { headOf, lineOf, rangeOf, type Source } from '../reading/source.js';
import { listValues } from '../reading/values.js';
import { quote, writeName } from '../syntax/literals.js';
import { counted, figure, listed } from '../wording.js';
import { insertion, replacement, type Findings } from './findings.js';
import { checkLength } from './ranges.js';
import { lineNumber, repeats } from './structure.js';

/** A site's name, with its row if that is where the user will find it. */
export function siteLabel({ name, cell }: SitePlace): string {
  return cell ? `${quote(name)} (${basename(cell.file)}, row ${cell.row})` : quote(name);
}

export function emptyName(source: Source, findings: Findings): void {
  for (const node of source.all('Depot', 'Retailer', 'Product', 'NamedScenario')) {
    if (!node.name) findings.error('empty-name', rangeOf(node, 'name'), 'A name cannot be empty.');
  }
}

export function duplicateName(source: Source, findings: Findings, sites: Sites): void {
  const places = allSites(sites).map(({ place }) => place);
  for (const [repeat, { cell, range }] of repeats(places, ({ name }) => name)) {
    const first = cell ? `row ${cell.row} of ${basename(cell.file)}` : `line ${range.start.line + 1}`;
    findings.error(
      'duplicate-name',
      repeat.nameRange,
      `${siteLabel(repeat)} also names the site of ${first}.`,
    );
  }
  for (const [repeat, first] of repeats(source.all('NamedScenario'), ({ name }) => name)) {
    const message = `${quote(repeat.name)} also names the scenario of line ${lineNumber(first)}.`;
    findings.error('duplicate-name', rangeOf(repeat, 'name'), message);
  }
}

export function unknownName(source: Source, findings: Findings, sites: Sites): void {
  if (!sites.complete || !sites.depot) return;
  const retailers = sites.retailers.map(({ site }) => site.name);
  const check = (lines: (MatrixRow | ScenarioDemand)[], what: string, names: string[]): void => {
    const known = new Set(names);
    for (const line of lines) {
      if (line.site === undefined || known.has(line.site) || findings.full('unknown-name')) continue;
      const range = rangeOf(line, 'site');
      const near = nearest(line.site, names).slice(0, 3);
      const hint = near.length > 0 ? ` Did you mean ${listed(near.map(quote), 'or')}?` : '';
      const fixes = near.map((name) => replacement(range, writeName(name)));
      findings.error('unknown-name', range, `There is no ${what} ${quote(line.site)}.${hint}`, ...fixes);
    }
  };
  check(source.all('ScenarioDemand'), 'retailer', retailers);
  check(source.all('MatrixRow'), 'depot or retailer', [sites.depot.site.name, ...retailers]);
}

export function missingPosition(source: Source, findings: Findings, sites: Sites): void {
  if (source.first('DistanceMatrix', 'DistanceFile')) return;
  const globe = allSites(sites).some(({ site }) => site.position && 'lat' in site.position);
  const sample = globe ? 'at (lat 0, lon 0)' : 'at (0, 0)';
  for (const place of oncePerFile(
    allSites(sites).flatMap(({ site, place }) => (site.position ? [] : place)),
  )) {
    const remedy = place.cell ? 'the columns x and y (or lat and lon)' : `a place, as in: ${sample}`;
    const message = `Without a distance matrix, ${siteLabel(place)} needs ${remedy}.`;
    const fixes = place.cell ? [] : [insertion(place.nameRange.end, ` ${sample}`, 'Add a place')];
    findings.error('missing-position', place.nameRange, message, ...fixes);
  }
}

export function mixedPositions(_: Source, findings: Findings, sites: Sites): void {
  const having = (axis: string): SitePlace[] =>
    allSites(sites).flatMap(({ site, place }) => (site.position && axis in site.position ? place : []));
  const [usual, odd] = [
    { places: having('x'), where: 'on the plane (x, y)' },
    { places: having('lat'), where: 'on the globe (lat, lon)' },
  ].sort((a, b) => b.places.length - a.places.length);
  for (const place of oncePerFile(odd.places)) {
    const message = `${siteLabel(place)} lies ${odd.where}, but ${siteLabel(usual.places[0])} lies ${usual.where}. Use one kind for all.`;
    findings.error('mixed-positions', place.nameRange, message);
  }
}

export function matrixShape(source: Source, findings: Findings, sites: Sites): void {
  const matrix = source.first('DistanceMatrix');
  if (!matrix) return;
  const rows = matrix.lines;
  const named = new Set(rows.map((row) => row.site));
  const absent = allSites(sites).filter(({ site }) => !named.has(site.name));
  // A misspelt row has its own message.
  if (absent.length > 0 && rows.length < allSites(sites).length) {
    const names = absent.slice(0, 5).map(({ site }) => quote(site.name));
    const more = absent.length > 5 ? [`${absent.length - 5} more`] : [];
    const message = `The matrix has no row for ${listed([...names, ...more], 'and')}.`;
    return findings.error('missing-row', headOf(matrix), message);
  }
  rows.forEach((row, index) => {
    checkLength(row.list, rows.length, `the matrix has ${counted(rows.length, 'row')}`, findings);
    const distances = listValues(row.list);
    if (distances.length !== rows.length || distances[index] === 0) return;
    const message = `The distance from ${quote(row.site)} to itself is taken as 0, not ${figure(distances[index])}. The columns follow the order of the rows.`;
    findings.warn('matrix-diagonal', rangeOf(row.list), message);
  });
}

export function stockAboveCapacity(source: Source, findings: Findings): void {
  for (const retailer of source.all('Retailer')) {
    const [stock, capacity] = [lineOf(retailer, 'Stock'), lineOf(retailer, 'ShelfCapacity')];
    if (!stock || !capacity || capacity.value < 0 || stock.value <= capacity.value) continue;
    findings.error(
      'stock-above-capacity',
      rangeOf(stock),
      `The opening stock of ${figure(stock.value)} does not fit the capacity of ${figure(capacity.value)}.`,
      replacement(rangeOf(capacity, 'value'), String(stock.value), `Raise the capacity to ${stock.value}`),
      replacement(rangeOf(stock, 'value'), String(capacity.value), `Lower the stock to ${capacity.value}`),
    );
  }
}

/** A file's rows mostly share a fault, so its first row speaks for all. */
function oncePerFile(places: SitePlace[]): SitePlace[] {
  return places.filter(({ cell }, index) => !cell || cell.file !== places[index - 1]?.cell?.file);
}
