import { test } from 'node:test';
import { open } from './support/game.js';

const device = { locale: 'de-AT' };

test('a game starts in the language of the browser', async t => {
  const game = await open(t, 'probe?languages', { device });
  await game.expect('de-AT gives de-AT: 12\u00A0342 Münzen');
});

test('a language that the game lacks gives way to the next one', async t => {
  const prepare = () => Object.defineProperty(navigator, 'languages', { value: ['ja', 'pl-PL', 'de'] });
  const game = await open(t, 'probe?languages', { prepare });
  await game.expect('ja+pl-PL+de gives pl-PL: 12342 monety');
});

test('a link can choose the language', async t => {
  const game = await open(t, 'probe?languages&language=de', { device });
  await game.expect('de-AT gives de: 12.342 Münzen');
});
