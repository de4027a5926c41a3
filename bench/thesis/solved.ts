import { join } from 'node:path';
import type { Result } from '../../src/solver/model/result.js';
import { layOutGrid } from '../../src/study/grid.js';
import { isFailure, type Failure } from '../../src/study/job.js';
import { RunStore } from '../../src/study/run-store.js';
import type { SettingValues } from '../../src/study/settings.js';
import { DISCOUNT, FORMS, ROBUST_SCENARIOS, type Studies } from './design.js';
import { planTest, type PlanTest } from './plan-tests.js';

interface Row {
  study: keyof Studies;
  file: string;
  values: SettingValues;
  outcome?: Result | Failure;
}

/** The solves that the output folder holds. */
export class Solved {
  private constructor(
    readonly instances: string[],
    readonly rows: Row[],
  ) {}

  static async read(studies: Studies, out: string): Promise<Solved> {
    const rows: Row[] = [];
    for (const study of Object.keys(studies) as (keyof Studies)[]) {
      const store = new RunStore<Result | Failure>(join(out, study));
      for (const { file, values, job } of await layOutGrid(studies[study])) {
        rows.push({ study, file, values, outcome: isFailure(job) ? job : store.read(job.key) });
      }
    }
    return new Solved(
      studies.stochastic.files.map(({ name }) => name),
      rows,
    );
  }

  result(study: keyof Studies, instance: string, wanted: SettingValues = {}): Result | undefined {
    const matches = ({ values }: Row): boolean =>
      Object.entries(wanted).every(([name, value]) => values[name as keyof SettingValues] === value);
    const outcome = this.rows.find(
      (row) => row.study === study && row.file === instance && matches(row),
    )?.outcome;
    return outcome && !isFailure(outcome) ? outcome : undefined;
  }

  /** Absent when there is no plan to test. */
  testOf(instance: string, result: Result | undefined, count: number): PlanTest | undefined {
    const stochastic = this.result('stochastic', instance);
    return stochastic && result?.totals ? planTest(stochastic.instance, result, count) : undefined;
  }

  /** Each distinct set of routes in Tables 7.1 to 7.20. */
  tests(count: number): PlanTest[] {
    const tests = this.instances.flatMap((instance) => {
      const robust = FORMS.flatMap((form) =>
        ROBUST_SCENARIOS.map((size) => this.result('robust', instance, { form, 'robust-scenarios': size })),
      );
      const known = this.result('deterministic', instance, { discount: DISCOUNT });
      const plans = [known, this.result('stochastic', instance), ...robust];
      return plans.flatMap((result) => this.testOf(instance, result, count) ?? []);
    });
    return [...new Map(tests.map((test) => [test.key, test])).values()];
  }
}
