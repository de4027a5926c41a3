import { randomUUID } from 'node:crypto';
import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { withLock } from '../../src/study/lock.js';
import { workspace } from '../support/study.js';

const control = { signal: new AbortController().signal, notify() {} };

test('holders take turns, and leave nothing behind', async () => {
  const { home } = workspace({});
  const events: string[] = [];
  const hold = async () => void (events.push('in'), await delay(50), events.push('out'));
  await Promise.all([1, 2, 3].map(() => withLock(home, control, hold)));
  expect(events).toEqual(['in', 'out', 'in', 'out', 'in', 'out']);
  expect(readdirSync(home)).toEqual([]);
});

test("another host's claim holds until its heartbeat has stopped", async () => {
  const claim = `.lock-${randomUUID()}`;
  const { home } = workspace({ [claim]: JSON.stringify({ host: 'elsewhere', pid: 7 }) });
  const stop = new AbortController();
  const said: string[] = [];
  const notify = (message: string) => void (said.push(message), stop.abort());
  expect(await withLock(home, { signal: stop.signal, notify }, async () => 'ran')).toBeUndefined();
  expect(said).toEqual([`Waiting for process 7 on elsewhere, which is using ${home}.`]);

  utimesSync(join(home, claim), 1, 1);
  expect(await withLock(home, control, async () => 'ran')).toBe('ran');
});
