import { Command, InvalidArgumentError, Option } from 'commander';
import { EXIT } from '../../src/cli/exit-codes.js';
import { duration, wholeNumber } from '../../src/cli/options.js';
import { followStudy } from '../../src/cli/study-progress.js';
import { complain, print } from '../../src/cli/terminal.js';
import { InputError } from '../../src/solver/model/errors.js';
import { makeFolder } from '../../src/study/disk.js';
import { withLock } from '../../src/study/lock.js';
import { designStudies, SIZES, type Options } from './design.js';
import { runExperiments } from './experiments.js';
import { gatherFindings } from './gather.js';
import { writePages } from './pages.js';
import { Solved } from './solved.js';
import { WallClock } from './wall-clock.js';

function sizes(text: string): number[] {
  const asked = text.split(',').map(Number);
  if (asked.every((size) => SIZES.includes(size))) return asked;
  throw new InvalidArgumentError(`Give some of ${SIZES.join(',')}.`);
}

/** A run that is stopped still writes the tables, as far as they go. */
async function reproduce(folder: string, options: Options): Promise<void> {
  const studies = designStudies(folder, options);
  makeFolder(options.out);
  const exitCode = await followStudy((control) =>
    withLock(options.out, control, async () => {
      const clock = new WallClock(options.out);
      await runExperiments(studies, options, control, () => clock.tick());
      const findings = gatherFindings(await Solved.read(studies, options.out), options);
      const { done, failed, missing } = findings.runs;
      const written = writePages(findings, options, clock.seconds);
      print([
        `${done} runs done, ${failed} failed, ${missing} missing.`,
        ...written.map((path) => `Wrote ${path}`),
      ]);
      return failed > 0 ? EXIT.internalError : missing > 0 ? EXIT.interrupted : EXIT.done;
    }),
  );
  process.exitCode = exitCode ?? EXIT.interrupted;
}

// npm starts a script in the package's folder; the arguments are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? '.');

new Command('npm run thesis --')
  .description(
    "Rebuilds the thesis' tables beside the printed ones. Run again, it does only what is missing.",
  )
  .argument('<folder>', "Archetti's high-cost files with three periods")
  .option('--out <folder>', 'for the runs and the tables', 'thesis-results')
  .option('--retailers <sizes>', 'the sizes of instance to run', sizes, SIZES)
  .option('--time-limit <seconds>', 'for each branch-and-cut solve', duration, 60)
  .option('--benders-limit <seconds>', 'for each Benders solve', duration, 10)
  .option('--test-scenarios <n>', 'fresh scenarios to try each plan on', wholeNumber(1), 10_000)
  .option('--seed <n>', 'of the scenarios', wholeNumber(0), 1)
  .addOption(
    new Option('--draw <name>', 'even plans on evenly spaced scenarios')
      .choices(['common', 'even'])
      .default('common'),
  )
  .option('--jobs <n>', 'runs at a time, of one thread each', wholeNumber(1), 2)
  .option('--retry-failed', 'do the runs that failed again')
  .action(reproduce)
  .parseAsync()
  .catch((error) => {
    if (!(error instanceof InputError)) throw error;
    complain(`error: ${error.message}`);
    process.exitCode = EXIT.badInput;
  });
