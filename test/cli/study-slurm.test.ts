import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { startSlurm } from '../support/slurm.js';
import { HARD_FILE, TINY_FILES, workspace } from '../support/study.js';

describeWith('slurm', 'pirp study --engine slurm', () => {
  let slurm: Awaited<ReturnType<typeof startSlurm>>;
  beforeAll(async () => void (slurm = await startSlurm('MaxArraySize=2')));
  afterAll(() => slurm?.stop());

  const files = { ...TINY_FILES, 'hard.pirp': HARD_FILE };
  const running = () => slurm.queue('--states=RUNNING', '--format=%i');
  const nextRunning = async () => (await slurm.until(() => running()[0])) as string;

  test('arrays in an awkward folder, left and collected, with a task lost, give the local objectives', async () => {
    const { home, study, rows } = workspace(files, slurm.env);
    const out = `it's "100%j" $HOME; x`;
    const grid = ['tiny.pirp', '--vary', 'route-cost=0..5'];
    const cluster = [
      '--engine',
      'slurm',
      '--pack',
      '2',
      '--sbatch=--hold',
      '--sbatch',
      `--comment=it's mine`,
    ];
    const left = await study(...grid, '--out', out, ...cluster, '--detach');
    expect(left).toMatchObject({ code: 0, stdout: expect.stringContaining('6 pending') });
    expect(slurm.queue('--format=%K %k').sort()).toEqual([`0 it's mine`, `0 it's mine`, `1 it's mine`]);

    expect((await study(...grid, '--out', out)).stderr).toContain('were submitted to Slurm');
    expect((await study('--out', out, '--detach')).stderr).toContain('3 waiting (JobHeldUser)');

    const [lost, ...others] = slurm.queue('--format=%i');
    slurm.run('scancel', lost);
    slurm.run('scontrol', 'release', others.join(','));
    await slurm.until(() => slurm.queue().length === 0);
    const logs = readdirSync(join(home, out, 'slurm'), { recursive: true }).filter((path) =>
      /\.log$/.test(`${path}`),
    );
    expect(logs).toHaveLength(2);

    const [collected] = await Promise.all([
      study(...grid, '--out', out, '--engine', 'slurm'),
      study(...grid, '--out', 'local'),
    ]);
    expect(collected).toMatchObject({ code: 0, stderr: expect.stringContaining('submitted again: 2.') });
    const figures = (folder: string) => rows(folder).map(({ status, objective }) => [status, objective]);
    expect(figures(out)).toEqual(figures('local'));
    expect(new Set(figures(out).map(String)).size).toBe(6);
  });

  test('a task killed as it runs is run again, and its finished run is kept', async () => {
    const { start, rows, runs } = workspace(files, slurm.env);
    const { said, ended } = start(
      'hard.pirp',
      '--out',
      'out',
      '--engine',
      'slurm',
      '--vary',
      'time-limit=0.1,3',
    );
    await slurm.until(() => Object.keys(runs()).length > 0);
    slurm.run('scancel', '--signal=KILL', '--full', await nextRunning());
    const before = runs();
    await said('submitted again: 1.');
    expect((await ended).code).toBe(0);
    expect(runs()).toMatchObject(before);
    expect(rows().filter(({ result }) => result)).toHaveLength(2);
  });

  test('Ctrl-C and --cancel end the tasks of the study and no other', async () => {
    const { start, study, rows, runs } = workspace(files, slurm.env);
    const other = slurm.run('sbatch', '--parsable', '--hold', '--output=/dev/null', '--wrap=true');
    const args = [
      'hard.pirp',
      '--out',
      'out',
      '--engine',
      'slurm',
      '--time-limit',
      '600',
      '--vary',
      'seed=1..3',
    ];
    for (const way of ['SIGINT', '--cancel']) {
      const { child, ended, said } = start(...args, '--jobs', '1');
      await said('1 running, 2 waiting');
      if (way === 'SIGINT') child.kill(way);
      else expect((await study('--out', 'out', way)).code).toBe(0);
      expect((await ended).code).toBe(130);
      expect(slurm.queue('--format=%i')).toEqual([other]);
      expect([runs(), rows()[0].status]).toEqual([{}, 'pending']);
    }
    slurm.run('scancel', other);
  });

  test('a run whose task is lost three times is recorded as failed', async () => {
    const { start, rows } = workspace(files, slurm.env);
    const { ended } = start('tiny.pirp', '--out', 'out', '--engine', 'slurm', '--sbatch=--hold');
    for (let loss = 0; loss < 3; loss++) {
      slurm.run('scancel', (await slurm.until(() => slurm.queue('--format=%i')[0])) as string);
    }
    expect((await ended).code).toBe(1);
    expect(rows()[0]).toMatchObject({ status: 'failed', message: expect.stringContaining('lost 3 times') });
  });

  test("sbatch's refusal is passed on, and leaves the study free to run here", async () => {
    const { study } = workspace(files, slurm.env);
    const refused = await study(
      'tiny.pirp',
      '--out',
      'out',
      '--engine',
      'slurm',
      '--sbatch=--partition=absent',
    );
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('invalid partition') });
    expect((await study('tiny.pirp', '--out', 'out')).code).toBe(0);
  });
});
