// Drives the built `pirp study` in a temporary folder.
import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { onTestFinished, vi } from 'vitest';

const CLI = join(process.env.PIRP_RUNTIME_DIR!, 'cli.cjs');

/** `tiny()` of instances.ts, with its retailers in a data file. */
export const TINY_FILES = {
  'tiny.pirp': `horizon 2
product Milk { price 10  discount 10%  shelf life 1 }
fleet { vehicles 1  capacity 20 }
depot Depot at (0, 0)
retailers from "shops.csv"
`,
  'shops.csv': `name,x,y,demand 1,demand 2,stock,capacity,holding cost
A,0,3,4,6,0,12,0.5
B,4,3,5,5,5,10,0.5
`,
};

/** No search proves this one within minutes, so its runs last as long as their time limit. */
export const HARD_FILE = `horizon 6
fleet { vehicles 5  capacity 900 }
depot Depot at (0, 0)
${Array.from({ length: 60 }, (_, k) => {
  const [x, y, demand] = [(k * 97) % 401, (k * k * 31) % 389, 10 + ((k * 37) % 90)];
  return `retailer R${k} at (${x}, ${y}) { demand ${demand}  stock ${demand}  capacity ${3 * demand}  holding cost 0.02 }`;
}).join('\n')}
`;

export function workspace(files: Record<string, string> = TINY_FILES, env = process.env) {
  const home = mkdtempSync(join(tmpdir(), 'pirp-study-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const write = (name: string, text: string) => {
    mkdirSync(join(home, name, '..'), { recursive: true });
    writeFileSync(join(home, name), text);
  };
  const read = (name: string) => readFileSync(join(home, name), 'utf8');
  for (const [name, text] of Object.entries(files)) write(name, text);

  function start(...args: string[]) {
    const child = spawn(process.execPath, [CLI, 'study', ...args], { cwd: home, env });
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (data) => (output.stdout += data));
    child.stderr.on('data', (data) => (output.stderr += data));
    const ended = new Promise<typeof output & { code: number | null }>((resolve) =>
      child.on('close', (code) => resolve({ ...output, code })),
    );
    onTestFinished(async () => void (child.kill('SIGKILL'), await ended));
    const said = (words: string) =>
      vi.waitUntil(() => output.stderr.includes(words), { timeout: 100_000, interval: 10 });
    return { child, ended, said };
  }

  const rows = (out = 'out') =>
    Papa.parse<Record<string, string>>(read(join(out, 'results.csv')), { header: true, skipEmptyLines: true })
      .data;

  /** Each finished run with the inode of its file, which an atomic write changes. */
  function runs(out = 'out') {
    const folder = join(home, out, 'runs');
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
    return Object.fromEntries(names.map((name) => [name, statSync(join(folder, name)).ino]));
  }

  return { home, write, read, start, rows, runs, study: (...args: string[]) => start(...args).ended };
}
