import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);

export interface CodeServer {
  url: string;
  /** The folder of installed extensions. */
  extensions: string;
  stop(): Promise<void>;
}

/** Packs the built extension, installs the `.vsix` into a fresh profile under `home`, and serves the workbench. */
export async function startCodeServer(home: string, settings: object): Promise<CodeServer> {
  const vsix = join(home, 'pirp-studio.vsix');
  const [installed] = await Promise.all([
    run(process.execPath, ['scripts/code-server.mjs']),
    run(process.execPath, ['scripts/package.mjs', vsix]),
  ]);
  const [data, extensions] = [join(home, 'data'), join(home, 'extensions')];
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User/settings.json'), JSON.stringify(settings));
  const common = [
    installed.stdout.trim(),
    ...['--user-data-dir', data, '--extensions-dir', extensions],
    ...['--disable-telemetry', '--disable-update-check'],
  ];
  // Nothing of the tests' own environment, such as PIRP_RUNTIME_DIR, may help the installed extension.
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  await run(process.execPath, [...common, '--install-extension', vsix], { env });

  const serving = ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-proxy'];
  const server = spawn(process.execPath, [...common, ...serving], { env, detached: true, stdio: 'pipe' });
  const exited = once(server, 'exit');
  const kill = () =>
    void (server.exitCode === null && server.signalCode === null && process.kill(-server.pid!, 'SIGKILL'));
  for (const ending of ['exit', 'SIGINT', 'SIGTERM']) process.once(ending, kill);
  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    const listen = (chunk: Buffer) => {
      output += chunk;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output)?.[1];
      if (address) resolve(address);
    };
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    void exited.then(() => reject(new Error(`code-server ended early:\n${output}`)));
  });
  return {
    url,
    extensions,
    async stop() {
      kill();
      await exited;
    },
  };
}
