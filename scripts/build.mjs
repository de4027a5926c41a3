// Builds dist/. Name bundles as arguments to build only those: `node scripts/build.mjs solver-worker`.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const node = { platform: 'node', format: 'cjs', target: 'node20', external: ['vscode'] };
const bundles = {
  'solver-worker': {
    ...node,
    entry: 'src/solver/runtime/worker.ts',
    alias: { highs: require.resolve('highs') },
  },
  cli: { ...node, entry: 'src/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  index: { ...node, entry: 'src/index.ts' },
  extension: { ...node, entry: 'src/extension/main.ts' },
  'language-server': { ...node, entry: 'src/language/main.ts' },
  panel: {
    platform: 'browser',
    format: 'iife',
    minify: true,
    entry: 'src/panel/main.tsx',
    loader: { '.css': 'text' },
  },
};

const asked = process.argv.slice(2);
if (asked.length === 0 && existsSync('langium-config.json')) {
  execFileSync(process.execPath, ['node_modules/langium-cli/bin/langium.js', 'generate'], {
    stdio: 'inherit',
  });
}
mkdirSync('dist', { recursive: true });
copyFileSync(require.resolve('highs/runtime'), 'dist/highs.wasm');
for (const [name, { entry, ...options }] of Object.entries(bundles)) {
  if ((asked.length > 0 && !asked.includes(name)) || !existsSync(entry)) continue;
  const outfile = `dist/${name}.${options.format === 'cjs' ? 'cjs' : 'js'}`;
  await build({ ...options, entryPoints: [entry], outfile, bundle: true, logLevel: 'warning' });
}
