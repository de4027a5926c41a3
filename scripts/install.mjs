import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Installs the packages of the lock file, unless they are there. So each npm script works on a fresh clone. */
export function installPackages() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = existsSync('package-lock.json') ? readJson('package-lock.json').packages : {};
  const isInstalled = (name) => {
    const manifest = `node_modules/${name}/package.json`;
    const version = locked[`node_modules/${name}`]?.version;
    return existsSync(manifest) && (!version || readJson(manifest).version === version);
  };
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.error('Installing the packages of package-lock.json…');
  // npm hands its own flags to the scripts it runs. Those of `npm install --global` or `npm pack --dry-run`
  // must not reach this install.
  const flags = '--global=false --location=project --dry-run=false --include=dev --ignore-scripts';
  execSync(`npm ci --prefix . ${flags} --no-audit --no-fund`, {
    stdio: ['ignore', process.stderr, 'inherit'],
  });
}
