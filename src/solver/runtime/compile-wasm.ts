import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

/** Roughly the bytes of code that a function runs before V8 optimises it. */
const TIERING_BUDGET = { ours: 500_000_000, node20: 1_800_000 };

/**
 * Node 20 optimises HiGHS' largest functions after a few calls. That takes longer than a small solve, competes
 * for its core, and holds up the exit of the process. A module reads its budget as it is compiled, so the flag
 * goes back at once: while it differs, V8 refuses the cached code with which workers start.
 */
export function compileWasm(path: string): WebAssembly.Module {
  const bytes = readFileSync(path);
  if (!process.versions.v8.startsWith('11.')) return new WebAssembly.Module(bytes);
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.ours}`);
  try {
    return new WebAssembly.Module(bytes);
  } finally {
    setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.node20}`);
  }
}
