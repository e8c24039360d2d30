import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { PNG } from 'pngjs';
import { open } from './support/game.js';
import { Repository } from './support/publish.js';

const folder = path.resolve(Repository, process.env.PHASOR_REFERENCE || 'tests/reference', 'pictures');

describe("Phaser's reference pictures", { concurrency: 2 }, () => {
  for (const file of readdirSync(folder).filter(name => name.endsWith('.json'))) {
    const { id, size: [width, height], picture, tolerance } = JSON.parse(readFileSync(path.join(folder, file), 'utf8'));
    test(`[${id}]`, async t => {
      const game = await open(t, `probe?picture&does=${path.parse(file).name}`, { device: { viewport: { width, height } } });
      const seen = (await game.picture()).data;
      const expected = PNG.sync.read(readFileSync(path.join(folder, picture))).data;
      assert.equal(seen.length, expected.length);

      let differing = 0;
      for (let at = 0; at < seen.length; at += 4) {
        differing += Number([0, 1, 2].some(channel => Math.abs(seen[at + channel] - expected[at + channel]) > tolerance.channel));
      }
      assert.ok(differing <= tolerance.share * width * height, `${differing} pixels differ.`);
    });
  }
});
