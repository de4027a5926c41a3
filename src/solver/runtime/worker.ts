import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import highsPackage, { type Highs } from 'highs';
import { createCompactSearch } from '../compact/compact-search.js';
import { diagnose } from '../diagnosis/diagnose.js';
import { createHeuristicSearch } from '../heuristic/heuristic-search.js';
import { createTreeSearch } from '../tree/tree-search.js';
import { plainHandlers } from './handlers.js';
import { now } from './protocol.js';
import { serve } from './serve.js';
import { takeTurns, type SearchFactories } from './turns.js';

let loading: Promise<Highs> | undefined;

function highs(): Promise<Highs> {
  const silent = (): void => undefined;
  const load = async (): Promise<Highs> => {
    const wasmBinary = readFileSync(join(__dirname, 'highs.wasm'));
    return highsPackage.default({ wasmBinary, print: silent, printErr: silent });
  };
  return (loading ??= load());
}

const searches: SearchFactories = {
  heuristic: createHeuristicSearch,
  tree: async (task) => createTreeSearch(await highs(), task),
  compact: async (task) => createCompactSearch(await highs(), task),
};

// A failure to load is reported by the first job that needs HiGHS.
if (workerData.loadsHighs) highs().catch(() => undefined);

serve({
  ...plainHandlers,
  search: (job) => takeTurns(job, searches),
  async diagnose({ input: { instance, settings, deadline }, stopped }) {
    return diagnose(await highs(), instance, settings.model, () => stopped() || now() >= deadline);
  },
});
