import { expect, test } from 'vitest';
import { optima } from '../../bench/references.js';
import { solve } from '../../src/index.js';
import { describeWith } from '../support/needs.js';
import { imported } from './imported.js';

describeWith('data', 'the Archetti files with known demand', () => {
  test.each(optima().filter(({ discount }) => discount === 0.2))(
    '$instance is proved at $optimum',
    async (row) => {
      const { status, objective } = await solve(await imported(row.instance)).result;
      expect({ status, objective }).toEqual({ status: 'optimal', objective: expect.closeTo(row.optimum, 2) });
    },
  );
});
