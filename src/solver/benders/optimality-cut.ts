import type { Routes } from '../model/routes.js';
import type { PlanValuer } from '../quantities/plan-valuer.js';
import type { Formulation } from '../tree/formulation/formulation.js';
import { RowBuilder, type Row } from '../tree/formulation/row.js';
import { SubproblemDuals } from './subproblem-duals.js';

/**
 * The Benders cut of the routes that were valued last: the master's stock columns and its recourse column
 * together cost at least what the scenarios' subproblems say, under the weights that these routes get.
 */
export function optimalityCut(valuer: PlanValuer, formulation: Formulation, routes: Routes): Row {
  const { problems, scenarioCosts } = valuer;
  const { layout, cost, offset } = formulation;
  const duals = new SubproblemDuals(valuer, routes);
  problems.weights(scenarioCosts).forEach((weight, scenario) => {
    if (weight > 0) duals.add(problems.get(scenario), weight);
  });
  const unit = cost[layout.recourse];
  const row = duals.addTo(new RowBuilder(layout), layout, 1 / unit);
  for (let column = layout.recourse; column < layout.firstEdge; column++)
    row.add(column, -cost[column] / unit);
  return row.atMost((offset - duals.constant) / unit);
}
