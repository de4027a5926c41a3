import { expect, test } from 'vitest';
import { applyMessage, type PanelContent } from '../../src/panel/protocol.js';

test('an update sets, removes or leaves each field', () => {
  const content = { stale: true, error: 'Failed.', activity: { label: 'Solving' } };
  const changes = { stale: undefined, error: null, activity: { label: 'Comparing' } };
  expect(applyMessage(content, { type: 'update', changes })).toStrictEqual({
    stale: true,
    activity: { label: 'Comparing' },
  });
});

test("a long solve's trace stays short, and keeps its first and last points", () => {
  let content: PanelContent = {};
  for (let seconds = 0; seconds <= 5000; seconds++) {
    content = applyMessage(content, {
      type: 'progress',
      progress: { seconds, objective: 1, bound: 2, gap: 1, nodes: 0 },
    });
  }
  const seconds = content.trace!.map((point) => point.seconds);
  expect(seconds.length).toBeLessThanOrEqual(600);
  expect([seconds[0], seconds.at(-1)]).toEqual([0, 5000]);
  // The middle of the solve is not thinned away.
  expect(Math.max(...seconds.slice(1).map((second, k) => second - seconds[k]))).toBeLessThan(100);
});
