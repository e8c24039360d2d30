// Opens a published game in Chromium, and follows what it prints.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { launchChromium } from './chromium.js';
import { Repository } from './publish.js';
import { serve } from './server.js';

/** Where .ci/check-browser has published the games. */
export const Sites = path.join(Repository, 'artifacts', 'browser');

// In milliseconds. It only ends a test that would never end; nothing is timed.
const Patience = 90_000;

const browser = await launchChromium();
after(() => browser.close());

/**
 * @typedef {object} Setup
 * @property {import('playwright-core').BrowserContextOptions} [device] Defaults to a window of the probe's own size.
 * @property {import('./server.js').Interceptor} [intercept]
 * @property {() => void} [prepare] Runs in the page before its own scripts.
 * @property {string} [html] A page to serve in place of the site's.
 * @property {string | null} [until] The canvas's state to wait for. Defaults to `running`.
 */

/**
 * Opens a game until the test ends. The test fails if the page logs an error that it has not taken.
 * @param {import('node:test').TestContext} test
 * @param {string} site With its query string, as in `probe?input`.
 * @param {Setup} [setup]
 */
export async function open(test, site, { device, intercept, prepare, html, until = 'running' } = {}) {
  const [name, query = ''] = site.split('?');
  const folders = Object.fromEntries(readdirSync(Sites).map(other => [other, path.join(Sites, other, 'wwwroot')]));
  const server = await serve({ ...folders, copy: folders[name] }, (file, response, read) =>
    html && file === 'index.html' ? Boolean(response.end(html)) : intercept?.(file, response, read));
  const context = await browser.newContext({ viewport: { width: 400, height: 300 }, ...device });
  context.setDefaultTimeout(Patience);
  const game = new Game(await context.newPage(), server);
  test.after(async () => {
    const errors = game.takeErrors();
    await context.close();
    server.close();
    assert.deepEqual(errors, []);
  });

  if (prepare) {
    await context.addInitScript(prepare);
  }
  await game.page.goto(`${server.urlOf(name)}?${query}`, { waitUntil: 'commit' });
  if (until) {
    await game.reach(until);
  }
  return game;
}

class Game {
  page;
  server;

  /** What it has printed, and no `expect` has got past. @type {string[]} */
  lines = [];

  /** All that it has printed. @type {string[]} */
  printed = [];

  /** @type {string[]} */
  #errors = [];

  /**
   * @param {import('playwright-core').Page} page
   * @param {Awaited<ReturnType<typeof serve>>} server
   */
  constructor(page, server) {
    this.page = page;
    this.server = server;
    page.on('pageerror', error => this.#errors.push(error.message));
    page.on('console', message => {
      // WebGL reports a wrong call only as a warning.
      const isError = message.type() === 'error' || /GL_INVALID|INVALID_(ENUM|VALUE|OPERATION)/.test(message.text());
      (isError ? this.#errors : this.lines).push(message.text());
      this.printed.push(message.text());
    });
  }

  takeErrors() {
    return this.#errors.splice(0);
  }

  /** @param {string} state */
  async reach(state) {
    const canvas = await this.page.waitForSelector(`canvas:is([data-phasor=${state}], [data-phasor=failed])`, { state: 'attached' });
    assert.equal(await canvas.getAttribute('data-phasor'), state, this.#errors.join('\n'));
  }

  /**
   * Waits for lines, in this order, with any others between them.
   * @param {(string | RegExp)[]} wanted
   * @returns The last of them.
   */
  async expect(...wanted) {
    let found = '';
    for (const line of wanted) {
      const find = () => this.lines.findIndex(printed => typeof line === 'string' ? printed === line : line.test(printed));
      await until(() => find() >= 0 || this.#errors.length > 0);
      assert.ok(find() >= 0, `"${line}" never came. These did:\n${[...this.lines.slice(-20), ...this.#errors].join('\n')}`);
      found = this.lines.splice(0, find() + 1).pop() ?? '';
    }
    return found;
  }

  /**
   * Checks that the game has failed, and says why both on the page and in the console.
   * @param {RegExp} message
   */
  async expectFailure(message) {
    assert.match(await this.page.getByRole('alert').innerText(), message);
    await until(() => message.test(this.#errors.join('\n')));
    assert.match(this.takeErrors().join('\n'), message);
  }

  /** @param {number} count */
  async frames(count) {
    await this.page.evaluate(async left => {
      while (left-- > 0) {
        await new Promise(requestAnimationFrame);
      }
    }, count);
  }

  /** What the player sees. */
  async picture() {
    await this.frames(2);
    const png = PNG.sync.read(await this.page.screenshot());

    /** @type {(x: number, y: number) => string} */
    const at = (x, y) => png.data.toString('hex', 4 * (y * png.width + x), 4 * (y * png.width + x) + 3);
    return { width: png.width, height: png.height, data: png.data, at };
  }

  /** Sends a DevTools command, for input that Playwright has no call for. @type {(method: any, parameters: any) => Promise<unknown>} */
  async send(method, parameters) {
    this.#session ??= await this.page.context().newCDPSession(this.page);
    return this.#session.send(method, parameters);
  }

  /** @type {import('playwright-core').CDPSession | undefined} */
  #session;
}

/** @param {() => unknown} condition Is waited for, but not for ever. */
export async function until(condition) {
  for (const end = Date.now() + Patience; !await condition() && Date.now() < end;) {
    await sleep(20);
  }
}

/**
 * Runs a project's desktop build, and returns what it prints.
 * @param {string} project
 * @param {string[]} args
 */
export function runOnDesktop(project, ...args) {
  const program = path.join(Repository, project, 'bin', 'Debug', 'net10.0', `${path.basename(project)}.dll`);
  const result = spawnSync('dotnet', [program, ...args], { encoding: 'utf8' });
  assert.equal(result.status, 0, result.stderr);
  return result.stdout.trim().split('\n');
}
