import type { Run } from '../solver/index.js';
import { EXIT } from './exit-codes.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const REDRAW_MS = 100;
/** npm and npx pass a Ctrl-C on to a child that has already had it from the terminal. */
const ECHO_MS = 1000;
const CLEAR_LINE = '\r\x1b[K';

/** Awaits a run. Meanwhile a terminal shows `status()`, Ctrl-C ends the search, and another one the process. */
export async function watch<T>(run: Run<T>, status: () => string): Promise<T> {
  const { stderr } = process;
  const started = performance.now();
  let stopped: number | undefined;
  const stop = (): void => {
    if (stopped !== undefined && performance.now() - stopped > ECHO_MS) process.exit(EXIT.interrupted);
    stopped ??= performance.now();
    run.cancel();
  };
  const draw = (): void => {
    const line = `${((performance.now() - started) / 1000).toFixed(1)} s  ${stopped ? 'stopping' : status()}`;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  };
  const timer = stderr.isTTY && process.env.TERM !== 'dumb' ? setInterval(draw, REDRAW_MS) : undefined;
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await run.result;
  } finally {
    clearInterval(timer);
    if (timer) stderr.write(CLEAR_LINE);
    // After a stop the handlers stay, so that a late echo cannot cut the plan short as it is printed.
    if (stopped === undefined) for (const signal of SIGNALS) process.off(signal, stop);
  }
}
