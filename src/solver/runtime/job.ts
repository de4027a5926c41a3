import { MessageChannel, receiveMessageOnPort, type Worker } from 'node:worker_threads';
import { InputError } from '../model/errors.js';
import type { Candidate } from '../search/search.js';
import type { WorkerPool } from './pool.js';
import type { JobKind, JobMessage, JobRequest, Jobs } from './protocol.js';

/** A worker that has not answered this long after a stop is terminated. */
const GRACE_MS = 700;

/** One piece of work in one worker, seen from the main thread. It keeps the process alive until it ends. */
export class Job<K extends JobKind> {
  /** Undefined when the job was stopped before it had an answer. */
  readonly result: Promise<Jobs[K]['output'] | undefined>;
  private readonly channel = new MessageChannel();
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly withdraw: () => void;
  private resolve!: (output: Jobs[K]['output'] | undefined) => void;
  private reject!: (error: unknown) => void;
  private worker: Worker | undefined;
  private grace: NodeJS.Timeout | undefined;
  private ended = false;

  constructor(
    private readonly pool: WorkerPool,
    kind: K,
    input: Jobs[K]['input'],
    private onEvent?: (event: Jobs[K]['event']) => void,
  ) {
    this.result = new Promise((resolve, reject) => ([this.resolve, this.reject] = [resolve, reject]));
    const { port1, port2 } = this.channel;
    port1.postMessage({ kind, input, stop: this.stopFlag } satisfies JobRequest<K>);
    this.withdraw = pool.acquire((worker) => {
      this.worker = worker;
      worker.on('error', this.crashed).on('exit', this.exited).postMessage(port2, [port2]);
    });
    port1.on('message', (message: JobMessage<K>) => this.receive(message));
    // A dying worker closes the port before its error arrives, and the process must live to hear of it.
    port1.on('close', () => this.ended || this.grace || this.worker?.ref());
  }

  /** The job's answer, or undefined if the signal stops it first. */
  async answer(signal: AbortSignal): Promise<Jobs[K]['output'] | undefined> {
    const stop = (): void => this.stop();
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    return this.result.finally(() => signal.removeEventListener('abort', stop));
  }

  offer(candidate: Candidate): void {
    if (!this.ended && !this.grace) this.channel.port1.postMessage(candidate);
  }

  /** Asks the job to send what it has and end, however long that takes. */
  hurry(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  /** The same, but the job has only a moment for it. */
  stop(): void {
    if (this.ended || this.grace) return;
    this.hurry();
    const cutOff = (): void => {
      this.drain();
      this.end(false);
      this.resolve(undefined);
    };
    if (!this.worker) return cutOff();
    this.pool.expect(this.worker);
    this.grace = setTimeout(cutOff, GRACE_MS);
  }

  /** Ends the job without waiting for it, and lets go of the process. */
  abandon(): void {
    this.stop();
    this.onEvent = undefined;
    this.channel.port1.unref();
    this.grace?.unref();
    this.resolve(undefined);
  }

  private receive(message: JobMessage<K>): void {
    if (this.ended) return;
    if (message.type === 'done') {
      this.end(message.reusable);
      this.resolve(message.output);
    } else if (message.type === 'failed') {
      this.end(message.badInput);
      this.reject(new (message.badInput ? InputError : Error)(message.message));
    } else {
      try {
        this.onEvent?.(message.event);
      } catch (error) {
        this.reject(error);
        this.abandon();
      }
    }
  }

  private readonly crashed = (error: Error): void => {
    this.drain();
    this.end(false);
    this.reject(new Error(`The solver's worker crashed: ${error?.message ?? error}`, { cause: error }));
  };

  private readonly exited = (code: number): void => this.crashed(new Error(`it ended with code ${code}.`));

  /** What a worker sent before it was lost still counts. */
  private drain(): void {
    for (let next; !this.ended && (next = receiveMessageOnPort(this.channel.port1));)
      this.receive(next.message);
  }

  private end(reusable: boolean): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.grace);
    this.channel.port1.close();
    // A port that no worker took would keep its unread request, and so the instance, for ever.
    if (!this.worker) this.channel.port2.close();
    this.withdraw();
    const worker = this.worker?.off('error', this.crashed).off('exit', this.exited);
    if (worker && reusable) this.pool.release(worker);
    else if (worker) this.pool.retire(worker);
  }
}
