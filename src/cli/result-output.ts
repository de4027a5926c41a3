import type { Command } from 'commander';
import { writeJson } from '../formats/json.js';
import { dimacsSolution, refuseUnlessClassic } from '../formats/dimacs-solution.js';
import { renderReport, type ReportContent } from '../formats/report.js';
import { scenarioDetail } from '../solver/evaluation/scenario-detail.js';
import type { Model } from '../solver/model/instance.js';
import type { Result } from '../solver/model/result.js';
import { exitCodeOf } from './exit-codes.js';
import { protectInputs, save } from './save.js';
import { chooseScenario } from './scenario-choice.js';
import { printDiagnostics, type Source } from './source.js';
import { complain, print } from './terminal.js';
import { resultText } from './text/result-text.js';

export interface OutputOptions {
  json?: boolean;
  scenario?: string;
  report?: string;
  deliveries?: string;
  dimacs?: string;
}

export function addOutputOptions(command: Command): Command {
  return command
    .option('--json', 'print the result as JSON')
    .option(
      '--scenario <which>',
      "show one scenario's quantities: worst, median, best, or its name or number",
    )
    .option('--report <page.html>', 'write the result as a page that needs no network')
    .option('--deliveries <file.csv>', 'write the deliveries as CSV')
    .option('--dimacs <file>', 'write a plan of the classic model as a DIMACS solution');
}

/** Checks the options before the work starts, and gives the function that hands the result over. */
export function prepareOutput(
  { name, parsed, instance }: Source,
  model: Model,
  options: OutputOptions,
  otherInputs: string[] = [],
): (result: Result, trace?: ReportContent['trace']) => Promise<void> {
  protectInputs(
    [options.report, options.deliveries, options.dimacs],
    [name, ...parsed.files, ...otherInputs],
  );
  if (options.dimacs !== undefined) refuseUnlessClassic(model);
  const choose =
    options.scenario === undefined ? undefined : chooseScenario(options.scenario, instance, model);

  return async (result, trace) => {
    const scenario =
      choose && result.uncertainty && scenarioDetail(result, choose(result.uncertainty), instance);
    if (options.json) process.stdout.write(writeJson({ ...result, scenario }));
    else print(resultText(result, scenario));
    process.exitCode = exitCodeOf(result.status);

    for (const warning of result.warnings ?? []) complain(`pirp: warning: ${warning}`);
    if (result.breaches?.length) {
      for (const { message } of result.breaches) complain(`${otherInputs[0] ?? name}: error: ${message}`);
    } else if (result.status === 'infeasible') {
      const { explainInfeasibility } = await import('../language/index.js');
      printDiagnostics(name, explainInfeasibility(parsed, result));
    }

    save(options.report, () => renderReport({ result, instance, trace }));
    save(options.dimacs, () => dimacsSolution(result));
    if (options.deliveries === undefined) return;
    const { deliveriesCsv } = await import('../formats/deliveries-csv.js');
    // Without a plan this is the header alone, so that an earlier run's deliveries do not stay behind.
    save(options.deliveries, () => deliveriesCsv(scenario ?? result));
  };
}
