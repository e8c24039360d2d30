import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './support/game.js';

for (const [where, query] of [['the default storage', 'saves'], ['a folder that the game names', 'saves&does=folder']]) {
  test(`${where} survives a reload, with what Shutdown saved, and is apart from another game's`, async t => {
    const game = await open(t, `probe?${query}`);
    await game.expect('before Run 0', 'visit 1, left 0, keys visits');
    await game.page.reload();
    await game.expect('before Run 1', 'visit 2, left 1, keys left+visits');
    await game.page.goto(`${game.server.urlOf('copy')}?${query}`);
    await game.expect('before Run 0', 'visit 1, left 0, keys visits');
  });
}

test('a game that gets an id keeps its saves, at every address', async t => {
  let hasId = false;
  const game = await open(t, 'probe?saves', {
    intercept: async (name, response, read) => hasId && name.endsWith('/dotnet.js')
      && Boolean(response.end(String(await read()).replace('"configProperties": {', '"configProperties": { "Phasor.GameId": "probe-1",'))),
  });
  await game.expect(/^visit 1/);
  hasId = true;
  await game.page.reload();
  await game.expect(/^visit 2, left 1/);
  await game.page.goto(`${game.server.urlOf('copy')}?saves`);
  await game.expect(/^visit 3, left 2/);
});

test('a full store throws, and keeps what it had', async t => {
  const game = await open(t, 'probe?saves');
  await game.page.keyboard.press('Space');
  assert.match(await game.expect(/^refused/), /^refused, kept: Cannot save "large". The browser's storage is full/);
});

test('a forbidden store throws', async t => {
  const game = await open(t, 'probe?saves', {
    until: 'failed',
    prepare: () => Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      },
    }),
  });
  await game.expectFailure(/Cannot read "visits".*this site may not use it/);
});
