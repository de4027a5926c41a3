import { max, range, sum } from 'd3';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { RetailerOutcome, Totals } from '../../solver/model/result.js';
import { tint, vehicleColour } from '../colours.js';
import { usePanel } from '../context.js';
import { percent } from '../numbers.js';
import { periodsOf, routesOf, visitsOf, type ShownPlan } from '../plan/shown-plan.js';
import { numberColumn, retailerColumn, Table, type Column } from '../widgets/table.js';
import { periodName } from '../words.js';

/** A page holds this many periods across. */
const PERIODS_ON_PAPER = 7;

export function DeliveriesView({ plan }: { plan: ShownPlan }): JSX.Element {
  const { printing } = usePanel();
  const { instance, outcome, result, units } = plan;
  const [search, setSearch] = useState('');
  const visits = useMemo(() => visitsOf(routesOf(outcome)), [outcome]);
  const rows = outcome.retailers.filter(({ name }) =>
    name.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const largest = max(outcome.retailers, ({ delivered }) => max(delivered)) || 1;
  const periodColumn = (period: number): Column<RetailerOutcome> => ({
    ...numberColumn(
      periodName(instance, period),
      (row) => row.delivered[period - 1],
      units,
      sum(rows, (row) => row.delivered[period - 1]),
    ),
    background: ({ delivered }) =>
      delivered[period - 1] > 0
        ? tint('var(--fresh)', 0.06 + (0.26 * delivered[period - 1]) / largest)
        : undefined,
    cell({ name, delivered }) {
      const visit = visits.get(name)?.find((visit) => visit.period === period);
      return (
        visit && (
          <span
            class="delivery"
            data-vehicle={visit.vehicle}
            title={`Vehicle ${visit.vehicle}, stop ${visit.order}`}
            style={{ '--vehicle': vehicleColour(visit.vehicle) }}
          >
            {units(delivered[period - 1])}
          </span>
        )
      );
    },
  });
  const totalColumn = (title: string, field: keyof Totals): Column<RetailerOutcome> =>
    numberColumn(
      title,
      ({ totals }) => totals[field],
      units,
      sum(rows, ({ totals }) => totals[field]),
    );
  const demand = sum(rows, ({ totals }) => totals.demand);
  const totals = [
    totalColumn('Delivered', 'delivered'),
    totalColumn('Demand', 'demand'),
    result.uncertainty && totalColumn('Lost sales', 'lostSales'),
    result.uncertainty &&
      numberColumn<RetailerOutcome>(
        'Fill rate',
        ({ totals }) => totals.fillRate,
        percent,
        demand > 0 ? sum(rows, ({ totals }) => totals.sold) / demand : 1,
      ),
    result.model !== 'classic' && totalColumn('Waste', 'waste'),
  ];
  const columns = [...periodsOf(instance).map(periodColumn), ...totals].filter((column) => !!column);
  const across = printing && columns.length > PERIODS_ON_PAPER + 2 ? PERIODS_ON_PAPER : columns.length;
  return (
    <>
      <div class="toolbar">
        <input
          type="search"
          aria-label="Find a retailer"
          placeholder="Find a retailer"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <span class="muted">Units delivered. The ringed number is the vehicle.</span>
      </div>
      {range(0, columns.length, across).map((start) => (
        <Table<RetailerOutcome>
          key={start}
          label="Deliveries"
          rows={rows}
          columns={[retailerColumn(({ name }) => name, 'Total'), ...columns.slice(start, start + across)]}
        />
      ))}
    </>
  );
}
