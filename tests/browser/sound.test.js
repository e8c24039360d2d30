import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { open, runOnDesktop, Sites } from './support/game.js';

/** Runs in the page. It refuses sound until a gesture, as a browser does, and keeps the frames that leave Phasor's worklet. */
function listen() {
  const heard = /** @type {number[]} */ ([]);
  const tap = `registerProcessor('tap', class extends AudioWorkletProcessor {
    process([[left, right]]) {
      const frames = [...left ?? []].flatMap((sample, i) => sample || right[i] ? [sample, right[i]] : []);
      if (frames.length) this.port.postMessage(frames);
      return true;
    }
  });`;

  let hasGesture = false;
  addEventListener('pointerup', () => {
    hasGesture = true;
  }, true);
  window.AudioContext = class extends AudioContext {
    /** @param {AudioContextOptions} [options] */
    constructor(options) {
      super(options);
      this.suspend();
      Object.assign(window, { heard, speakers: this });
    }

    async resume() {
      return hasGesture ? super.resume() : undefined;
    }
  };

  window.AudioWorkletNode = class extends AudioWorkletNode {
    /** @param {BaseAudioContext} context @param {string} name @param {AudioWorkletNodeOptions} [options] */
    constructor(context, name, options) {
      super(context, name, options);
      if (name === 'tap') {
        this.port.onmessage = ({ data }) => heard.push(...data);
        return;
      }
      context.audioWorklet.addModule(URL.createObjectURL(new Blob([tap], { type: 'text/javascript' }))).then(() => {
        this.connect(new AudioWorkletNode(context, 'tap')).connect(context.destination);
        console.log('tapped');
      });
    }
  };

  // The mixer bends its speed to follow the game's clock, so the game gets no frame after the one that starts the sounds.
  addEventListener('keydown', () => {
    window.requestAnimationFrame = () => 0;
  }, true);
}

test("after the first gesture, a clip and a stream leave the worklet with the desktop's samples", async t => {
  const file = path.join(Sites, 'probe', 'mix.bin');
  runOnDesktop('tests/browser/Probe', '--mix', file);
  const mix = new Float32Array(new Uint8Array(readFileSync(file)).buffer);

  // Frames of silence are left out on both sides, as a busy machine may put some between two blocks.
  const expected = [...mix].filter((_, index) => mix[index & ~1] || mix[index | 1]);
  assert.ok(expected.length > 90_000 && expected.some(sample => sample > 0.1));

  const game = await open(t, 'probe?sound', { prepare: listen });
  await game.expect('tapped');
  assert.equal(await game.page.evaluate('speakers.state'), 'suspended');
  await game.page.mouse.click(10, 10);
  await game.page.waitForFunction('speakers.state === "running"');
  await game.page.keyboard.press('KeyP');
  await game.page.waitForFunction(`heard.length >= ${expected.length}`, undefined, { polling: 100 });

  const heard = /** @type {number[]} */ (await game.page.evaluate('heard'));
  assert.equal(expected.findIndex((sample, index) => Math.abs(sample - heard[index]) > 1e-6), -1);
});
