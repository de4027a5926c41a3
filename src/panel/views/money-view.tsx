import { extent, scaleLinear, sum } from 'd3';
import type { JSX } from 'preact';
import { money, percent } from '../numbers.js';
import { costStatement, profitStatement, type MoneyLine } from '../plan/money.js';
import type { ShownPlan } from '../plan/shown-plan.js';
import { Block } from '../widgets/parts.js';
import { numberColumn, retailerColumn, Table, type Column } from '../widgets/table.js';
import { objectiveName } from '../words.js';

export function MoneyView({ plan }: { plan: ShownPlan }): JSX.Element {
  const { result, outcome, scenario } = plan;
  const isClassic = result.model === 'classic';
  const lines = isClassic
    ? costStatement(outcome.breakdown)
    : profitStatement(outcome.breakdown, result.uncertainty && !scenario ? 'Expected profit' : 'Profit');
  return (
    <>
      <Block title={isClassic ? 'What the plan costs' : 'From list price to profit'}>
        <Statement lines={lines} whole={isClassic ? lines.at(-1)! : lines[0]} />
        {isClassic && outcome.breakdown.openingHolding > 0 && (
          <p class="muted">
            Without the holding of opening stock, as the DIMACS benchmarks count it, the cost is{' '}
            {money(result.objective! - outcome.breakdown.openingHolding)}.
          </p>
        )}
        {result.model === 'robust' && !scenario && (
          <p class="muted">
            These amounts weigh the scenarios by their probabilities. The{' '}
            {objectiveName(result).toLowerCase()} of {money(result.objective)} weighs them by the worst-case
            weights, which the Risk view shows.
          </p>
        )}
      </Block>
      <Block title="By retailer" note="Routing is shared, so it is not split among the retailers.">
        <RetailerMoney plan={plan} />
      </Block>
    </>
  );
}

/** The statement is its own waterfall chart. */
function Statement({ lines, whole }: { lines: MoneyLine[]; whole: MoneyLine }): JSX.Element {
  const position = scaleLinear(
    extent(lines.flatMap(({ from, to }) => [from, to])) as [number, number],
    [0, 100],
  );
  return (
    <table class="statement" aria-label="Money">
      <tbody>
        {lines.map(({ label, amount, kind, from, to }) => (
          <tr key={label} class={kind}>
            <th scope="row">{label}</th>
            <td>{money(amount)}</td>
            <td class="muted share">
              {percent(
                whole.amount
                  ? (Math.abs(amount) / whole.amount) * (kind === 'total' ? Math.sign(amount) : 1)
                  : null,
              )}
            </td>
            <td class="bar" aria-hidden="true">
              <span
                style={{
                  marginLeft: `${position(Math.min(from, to))}%`,
                  width: `${Math.abs(position(to) - position(from))}%`,
                }}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function RetailerMoney({ plan: { instance, outcome, result, units } }: { plan: ShownPlan }): JSX.Element {
  const rows = outcome.retailers.map(({ name, lots, stock, totals }, index) => {
    const retailer = instance.retailers[index];
    const revenue = sum(lots, (lot) => (lot.fate === 'sold' ? lot.quantity * lot.price : 0));
    const opening = result.model !== 'classic' && instance.product?.shelfLife === 0 ? 0 : retailer.stock;
    const holding = retailer.holdingCost * (opening + sum(stock));
    const markdown = totals.sold * (instance.product?.price ?? 0) - revenue;
    return { name, sold: totals.sold, revenue, markdown, holding, margin: revenue - holding };
  });
  type Row = (typeof rows)[number];
  const column = (title: string, field: Exclude<keyof Row, 'name'>, format = money): Column<Row> =>
    numberColumn(
      title,
      (row) => row[field],
      format,
      sum(rows, (row) => row[field]),
    );
  const hasPrices = result.model !== 'classic';
  return (
    <Table<Row>
      label="Money by retailer"
      rows={rows}
      first={25}
      columns={[
        retailerColumn(({ name }) => name, 'Total'),
        column('Sold', 'sold', units),
        hasPrices && column('Markdown', 'markdown'),
        hasPrices && column('Revenue', 'revenue'),
        column('Holding', 'holding'),
        hasPrices && column('Before routing', 'margin'),
      ]}
    />
  );
}
