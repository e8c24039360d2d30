import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './support/game.js';

/** @typedef {import('node:http').ServerResponse} Response */

const ErrorPage = '<!doctype html><html><body><h1>Not here</h1></body></html>';

/**
 * What the server does to which file, and what the player then reads.
 * @type {[string, RegExp, (response: Response) => unknown, RegExp][]}
 */
const ServerFaults = [
  ['lacks an asset', /coin/, response => response.writeHead(404).end(), /Cannot load audio clip "coin".*does not have it \(404\)/],
  ['sends a page for an asset', /robot.*png/, response => response.end(ErrorPage), /Cannot load texture "robot".*an HTML page/],
  ['always drops an asset', /meadow/, response => response.destroy(), /"music".*connection failed or was dropped/],
  ['sends a page for a part of .NET', /CoreLib/, response => response.end(ErrorPage), /CoreLib.*an HTML page/],
  ['lacks a script of .NET', /dotnet\.runtime/, response => response.writeHead(404).end(), /dotnet\.runtime/],
  ['sends a page for the list of files', /phasor-files/, response => response.end(ErrorPage), /other than phasor-files.txt/],
];

for (const [fault, file, answer, message] of ServerFaults) {
  test(`a server that ${fault} is reported`, async t => {
    const game = await open(t, 'probe?assets', {
      until: null,
      intercept: (name, response) => file.test(name) && Boolean(answer(response)),
    });
    await game.expectFailure(message);
  });
}

test('a browser with no WebGL 2 is told so', async t => {
  const game = await open(t, 'probe', {
    until: 'failed',
    prepare: () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    },
  });
  await game.expectFailure(/needs WebGL 2/);
});

test('a mistyped asset is named, with the one that was meant', async t => {
  const game = await open(t, 'probe?fault&does=asset', { until: 'failed' });
  await game.expectFailure(/"assets\/jett.png" was not found.*that folder has "jet.png"/);
});

test('a shader that only the desktop accepts is reported with its line', async t => {
  const game = await open(t, 'probe?fault&does=shader', { until: 'failed' });
  await game.expectFailure(/does not compile[^]*Line 3: .*cannot convert/);
});

test("an exception is shown as text, with its stack, and so is the game's title", async t => {
  const game = await open(t, 'probe?fault&does=throw');
  await game.page.keyboard.press('Space');
  await game.expectFailure(/InvalidOperationException: <img src=x onerror=alert\(1\)> went wrong/);
  assert.match(await game.page.locator('pre').textContent() ?? '', /at Probe.Faults/);
  assert.equal(await game.page.locator('img, b').count(), 0);
  assert.equal(await game.page.title(), '<b>Probe</b>');
});

test('an exception in Main keeps its type and its stack', async t => {
  const game = await open(t, 'probe?screen&does=Sideways', { until: 'failed' });
  await game.expectFailure(/ArgumentException: Requested value 'Sideways' was not found/);
  assert.match(await game.page.locator('pre').textContent() ?? '', /at Program/);
});

test("an exception outside the game's frame is named", async t => {
  const game = await open(t, 'probe?fault&does=timer', { until: 'failed' });
  await game.expectFailure(/TimeoutException: Thrown in a timer/);
});

test('a stack overflow is named', async t => {
  const game = await open(t, 'probe?fault&does=recurse');
  await game.page.keyboard.press('Space');
  await game.expectFailure(/StackOverflow/);
});

test('Environment.Exit ends the game', async t => {
  const game = await open(t, 'probe?fault&does=exit');
  await game.page.keyboard.press('Space');
  await game.reach('ended');
});

test('a wrong flag is explained', async t => {
  const game = await open(t, 'probe?seed=<i>x</i>', { until: 'failed' });
  await game.expectFailure(/--seed takes a whole number, not "<i>x<\/i>"/);
});

const FileQueries = ['record=a.rec', 'replay=assets/jet.png', '--screenshot=/a.png', 'mix=a', 'arg=--record=a', 'arg=--replay&arg=a.rec'];

for (const query of FileQueries) {
  test(`?${query} cannot name a file`, async t => {
    const game = await open(t, `probe?${query}`, { until: 'failed' });
    await game.expectFailure(/A link cannot name a file/);
  });
}

test('the words that dotnet run puts into a link are a command line', async t => {
  const game = await open(t, 'probe?arg=screen&arg=--does&arg=Stretch', { device: { viewport: { width: 800, height: 300 } } });
  await game.expect('game 400x300 scale 2,1');
});

test('what other sites add to a link, and a file hidden in a name, are passed over', async t => {
  const game = await open(t, 'probe?input&utm_source=x&fbclid=1&record%3Da.rec&replay%20a.rec&=5');
  await game.page.keyboard.press('KeyA');
  await game.expect('down A');
  assert.equal(await game.page.getByRole('button').count(), 0);
});
