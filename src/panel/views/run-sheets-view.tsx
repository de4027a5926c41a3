import { groups, sort, sum } from 'd3';
import type { JSX } from 'preact';
import { distanceFunction } from '../../solver/model/distances.js';
import { vehicleColour } from '../colours.js';
import { usePanel } from '../context.js';
import { alignedFormat, counted, money, percent, quantity } from '../numbers.js';
import { routesOf, type DatedRoute, type ShownPlan } from '../plan/shown-plan.js';
import { Choice } from '../widgets/choice.js';
import { Block, InLine, Meter, RetailerLink, useFirst } from '../widgets/parts.js';
import { numberColumn, Table } from '../widgets/table.js';
import { periodName } from '../words.js';

interface Call {
  order?: number;
  name: string;
  distance?: number;
  drop?: number;
  onBoard: number;
}

export function RunSheetsView({ plan }: { plan: ShownPlan }): JSX.Element {
  const { selection, select } = usePanel();
  const all = sort(routesOf(plan.outcome), (route) => route.vehicle);
  const byVehicle = new Map(groups(all, (route) => route.vehicle));
  const [routes, more] = useFirst(byVehicle.get(selection.vehicle!) ?? all, 24);
  if (all.length === 0) return <p class="empty">No vehicle goes out.</p>;
  const options = [...byVehicle.keys()].map((vehicle): [number, string] => [vehicle, `Vehicle ${vehicle}`]);
  return (
    <>
      <div class="toolbar">
        <Choice
          name="Vehicle"
          labelled
          value={selection.vehicle}
          options={[[undefined, 'All'], ...options]}
          onChange={(vehicle) => select({ vehicle })}
        />
      </div>
      {groups(routes, (route) => route.vehicle).map(([vehicle, shown]) => (
        <Block key={vehicle} title={`Vehicle ${vehicle}`} note={summary(byVehicle.get(vehicle)!)}>
          <div class="sheets">
            {shown.map((route) => (
              <RunSheet key={route.period} plan={plan} route={route} />
            ))}
          </div>
        </Block>
      ))}
      {more}
    </>
  );
}

function summary(routes: DatedRoute[]): JSX.Element {
  const total = (field: 'load' | 'distance' | 'cost'): number => sum(routes, (route) => route[field]);
  return (
    <InLine
      facts={[
        counted(routes.length, 'route'),
        counted(total('load'), 'unit'),
        `distance ${quantity(total('distance'))}`,
        `cost ${money(total('cost'))}`,
      ]}
    />
  );
}

function RunSheet({ plan: { instance, units }, route }: { plan: ShownPlan; route: DatedRoute }): JSX.Element {
  const distance = distanceFunction(instance);
  const sites = [
    0,
    ...route.stops.map(({ retailer }) => instance.retailers.findIndex(({ name }) => name === retailer) + 1),
  ];
  let onBoard = route.load;
  const calls: Call[] = [
    { name: instance.depot.name, onBoard },
    ...route.stops.map((stop, index) => ({
      order: index + 1,
      name: stop.retailer,
      distance: distance(sites[index], sites[index + 1]),
      drop: stop.quantity,
      onBoard: (onBoard -= stop.quantity),
    })),
    { name: instance.depot.name, distance: distance(sites.at(-1)!, 0), onBoard },
  ];
  const share = route.load / instance.fleet.capacity;
  const when = periodName(instance, route.period);
  const place = ({ order, name }: Call): JSX.Element => (
    <span class="call">
      <span class="muted">{order}</span>
      {order ? <RetailerLink name={name} /> : <span class="muted">{name}</span>}
    </span>
  );
  return (
    <section class="card">
      <h4>
        {when}
        <span class="muted">{percent(share)} full</span>
      </h4>
      <Meter share={share} colour={vehicleColour(route.vehicle)} />
      <Table<Call>
        label={`Vehicle ${route.vehicle}, ${when}`}
        isPlain
        rows={calls}
        columns={[
          { title: 'Stop', isText: true, cell: place, total: 'Total' },
          numberColumn(
            'Distance',
            (call) => call.distance,
            alignedFormat(calls.map((call) => call.distance ?? 0)),
            route.distance,
          ),
          numberColumn('Drop', (call) => call.drop, units, route.load),
          numberColumn('On board', (call) => call.onBoard, units),
        ]}
      />
    </section>
  );
}
