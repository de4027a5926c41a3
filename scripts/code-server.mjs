// Installs code-server, the real VS Code workbench served to a browser, for the editor's tests.
// It goes into the folder named by PIRP_EDITOR_CACHE, by default .cache/editor, and is kept there.
// Prints the path of its entry script.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findProgram } from './programs.mjs';

const VERSION = '4.100.3';
const folder = resolve(process.env.PIRP_EDITOR_CACHE || '.cache/editor', `code-server-${VERSION}`);
const server = join(folder, 'node_modules/code-server');
const complete = join(folder, 'complete');

if (!existsSync(complete)) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // This argon2 ships its binary in the package; the one that code-server asks for must be compiled.
  const manifest = { dependencies: { 'code-server': VERSION }, overrides: { argon2: '0.44.0' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  const workbench = join(server, 'lib/vscode');
  for (const cwd of [folder, workbench, join(workbench, 'extensions')]) installPackages(cwd);
  link('node_modules', join(workbench, 'node_modules.asar'));
  link(findProgram('rg'), join(workbench, 'node_modules/@vscode/ripgrep/bin/rg'));
  writeFileSync(complete, '');
}
console.log(join(server, 'out/node/entry.js'));

/** Install scripts stay off: they would download binaries from outside the registry. */
function installPackages(cwd) {
  const flags = ['--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', '--prefix', cwd, ...flags], { cwd, stdio: ['ignore', 2, 2] });
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(target, path);
}
