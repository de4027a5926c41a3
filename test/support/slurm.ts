// A real one-node Slurm on the loopback address, run from a temporary folder.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { cpus, hostname, tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

const PATIENCE = { timeout: 60_000, interval: 100 };

async function freePorts(count: number) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function configuration(home: string, [controllerPort, nodePort]: number[]) {
  const { username } = userInfo();
  return `ClusterName=test
SlurmctldHost=${hostname().split('.')[0]}(127.0.0.1)
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
SlurmUser=${username}
SlurmdUser=${username}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=${home}/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation=${home}/state
SlurmdSpoolDir=${home}/spool
SlurmctldPidFile=${home}/slurmctld.pid
SlurmdPidFile=${home}/slurmd.pid
SlurmctldLogFile=${home}/slurmctld.log
SlurmdLogFile=${home}/slurmd.log
NodeName=node NodeAddr=127.0.0.1 CPUs=${Math.min(2, cpus().length)}
PartitionName=main Nodes=node Default=YES State=UP
`;
}

/** `settings` are further lines of slurm.conf. Every Slurm command must get `env`, which names this cluster. */
export async function startSlurm(settings = '') {
  const home = mkdtempSync(join(tmpdir(), 'pirp-slurm-'));
  chmodSync(home, 0o755);
  for (const name of ['state', 'spool']) mkdirSync(join(home, name));
  const env = { ...process.env, SLURM_CONF: join(home, 'slurm.conf') };
  writeFileSync(env.SLURM_CONF, `${configuration(home, await freePorts(2))}${settings}\n`);

  const daemons: ChildProcess[] = [];
  const start = (program: string, ...args: string[]) =>
    daemons.unshift(spawn(program, args, { env, stdio: 'ignore' }));
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { env, encoding: 'utf8', stdio: 'pipe', timeout: PATIENCE.timeout }).trim();
  const until = (ready: () => unknown) => vi.waitUntil(ready, PATIENCE);
  const queue = (...args: string[]) =>
    run('squeue', '--noheader', '--array', ...args)
      .split('\n')
      .filter(Boolean);

  async function halt() {
    for (const daemon of daemons) {
      if (daemon.exitCode === null && daemon.kill()) await once(daemon, 'exit');
    }
    rmSync(home, { recursive: true, force: true });
  }

  async function stop() {
    try {
      run('scancel', '--partition=main');
      await until(() => queue().length === 0);
    } finally {
      await halt();
    }
  }

  try {
    run('mungekey', `--keyfile=${home}/munge.key`);
    const files = ['key', 'pid', 'log', 'seed'].map((kind) => `--${kind}-file=${home}/munge.${kind}`);
    start('munged', '--foreground', `--socket=${home}/munge.socket`, ...files);
    await until(() => existsSync(`${home}/munge.socket`));
    start('slurmctld', '-D', '-c');
    await until(() => existsSync(`${home}/slurmctld.pid`));
    start('slurmd', '-D', '-N', 'node');
    await until(() => run('sinfo', '--noheader', '--format=%T') === 'idle');
  } catch (error) {
    const logs = readdirSync(home).filter((name) => name.endsWith('.log'));
    const said = logs.map((name) => readFileSync(join(home, name), 'utf8').slice(-1500));
    await halt();
    throw new Error(`Slurm did not start.\n${said.join('\n')}`, { cause: error });
  }
  return { env, run, queue, until, stop };
}
