// Measures Phasor beside Phaser in one Chromium, and then the Gallery's examples. From the top of the repository, after `npm ci`:
//     node benchmarks/Browser/compare.js [--aot DOTNET] [--only bunnymark|gallery|NAME,...] [--rounds N] [--no-build]
// DOTNET is a dotnet program that has the wasm-tools workload.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../../tests/browser/support/chromium.js';
import { publish, Repository } from '../../tests/browser/support/publish.js';
import { serve } from '../../tests/browser/support/server.js';
import { measure, open } from './meter.js';

/** @type {[string, number][]} */
const Cases = [['one', 10_000], ['one', 30_000], ['transformed', 10_000], ['arcade', 500], ['arcade', 5000]];

const { values: flags } = parseArgs({
  options: {
    'aot': { type: 'string' },
    'only': { type: 'string', default: 'bunnymark,gallery' },
    'rounds': { type: 'string', default: '3' },
    'no-build': { type: 'boolean' },
  },
});
const wanted = flags.only.split(',');
const output = path.join(Repository, 'artifacts', 'browser-benchmarks');

/**
 * @param {string} project
 * @param {string} name
 * @param {string} [aotDotnet]
 */
function build(project, name, aotDotnet) {
  const folder = path.join(output, name);
  const settings = [
    `-p:CustomAfterMicrosoftCommonTargets=${path.join(Repository, 'benchmarks', 'Browser', 'Garbage.targets')}`,
    `--artifacts-path=${path.join(output, aotDotnet ? 'build-aot' : 'build')}`,
    ...aotDotnet ? ['-p:RunAOTCompilation=true'] : [],
  ];
  return flags['no-build'] ? path.join(folder, 'wwwroot') : publish(project, folder, settings, aotDotnet);
}

/**
 * @param {import('playwright-core').Browser} browser
 * @param {[string, number][]} cases
 */
async function compareWithPhaser(browser, cases) {
  /** @type {Record<string, string>} */
  const engines = {
    Phaser: path.join(Repository, 'benchmarks', 'Browser', 'phaser'),
    interpreter: build('benchmarks/Bunnymark', 'interpreter'),
    ...flags.aot ? { AOT: build('benchmarks/Bunnymark', 'aot', flags.aot) } : {},
  };
  const names = Object.keys(engines);
  const server = await serve({ ...engines, 'phaser-dist': path.join(Repository, 'node_modules', 'phaser', 'dist') });
  console.log(`| work | count | ${names.join(' | ')} | garbage |\n|${' --- |'.repeat(names.length + 3)}`);

  for (const [variant, count] of cases) {
    // The engines take turns, since a shared machine's speed drifts.
    const best = names.map(() => Infinity);
    let garbage = 0;
    for (let round = 0; round < Number(flags.rounds); round++) {
      for (const [index, name] of names.entries()) {
        const page = await open(browser, `${server.urlOf(name)}?variant=${variant}&sprites=${count}`);
        const result = await measure(page, { samples: 20, batch: count < 5000 ? 20 : 4 });
        await page.close();
        best[index] = Math.min(best[index], result.fastest);
        garbage = Math.max(garbage, result.bytes || 0);
      }
    }

    const cells = best.map((time, index) => `${time.toFixed(2)}${index ? ` (${(time / best[0]).toFixed(2)})` : ''}`);
    console.log(`| \`${variant}\` | ${count.toLocaleString('en')} | ${cells.join(' | ')} | ${garbage.toFixed(0)} |`);
  }
  server.close();
}

/**
 * @param {import('playwright-core').Browser} browser
 * @param {string[]} examples
 */
async function timeGallery(browser, examples) {
  const server = await serve({ gallery: build('samples/Gallery', 'gallery') });
  console.log('\n| example | ms a frame | garbage |\n| --- | --- | --- |');
  for (const example of examples) {
    const page = await open(browser, `${server.urlOf('gallery')}?${example}&seed=1`);
    const { median, bytes } = await measure(page, { samples: 15, batch: 6 });
    await page.close();
    console.log(`| ${example} | ${median.toFixed(1)} | ${bytes.toFixed(0)} |`);
  }
  server.close();
}

const list = readFileSync(path.join(Repository, 'samples', 'Gallery', 'Shell', 'Example.cs'), 'utf8');
const examples = [...list.matchAll(/^ +new\("([\w-]+)"/gm)].map(match => match[1])
  .filter(name => wanted.includes('gallery') || wanted.includes(name));
const cases = Cases.filter(([variant]) => wanted.includes('bunnymark') || wanted.includes(variant));
const browser = await launchChromium();
try {
  if (cases.length > 0) {
    await compareWithPhaser(browser, cases);
  }
  if (examples.length > 0) {
    await timeGallery(browser, examples);
  }
} finally {
  await browser.close();
}
