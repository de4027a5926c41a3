// `npm run bench`: bundles the benchmark and runs it on the built solver, with the arguments given.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const outfile = '.cache/bench.cjs';
await build({ entryPoints: ['bench/main.ts'], outfile, bundle: true, platform: 'node', logLevel: 'warning' });
const { status } = spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, PIRP_RUNTIME_DIR: resolve('dist') },
});
process.exitCode = status ?? 1;
