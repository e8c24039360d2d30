import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, runOnDesktop } from './support/game.js';

test('rigid bodies give the same bits as on the desktop', async t => {
  const desktop = runOnDesktop('tests/RigidHash');
  const game = await open(t, 'probe?rigid');

  assert.equal(desktop.length, 5);
  await game.expect(...desktop);
});
