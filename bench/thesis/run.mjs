// `npm run thesis`: bundles the reproduction and runs it on the built solver.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const outfile = resolve('.cache/thesis.cjs');
const settings = { bundle: true, platform: 'node', loader: { '.csv': 'text' }, logLevel: 'warning' };
await build({ ...settings, entryPoints: ['bench/thesis/main.ts'], outfile });
process.env.PIRP_RUNTIME_DIR = resolve('dist');
// npm starts a script in the package's folder; the arguments are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(outfile).href);
