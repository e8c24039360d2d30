import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { open } from './support/game.js';
import { Repository } from './support/publish.js';

test('the recordings of .ci/check-same-bits draw and sound as they did on the desktop', async t => {
  const expected = readFileSync(path.join(Repository, 'artifacts', 'same-bits', 'expected.txt'), 'utf8').trim().split('\n');
  const game = await open(t, 'samebits', { until: null });

  // Each wait has its own patience, and all of them together take longer than that.
  for (const line of expected) {
    const name = line.split(/[: ]/)[0];
    assert.equal(await game.expect(new RegExp(`^${name}`)), line);
  }
});
