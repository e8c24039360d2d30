// Starts the Chromium that is on PATH, or the one that CHROMIUM names.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const SoftwareWebGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
const NoNetwork = ['--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

/** @param {string[]} [args] */
export function launchChromium(args = []) {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).map(folder => path.join(folder, 'chromium')).find(existsSync);
  const executablePath = process.env.CHROMIUM ?? onPath;
  if (!executablePath) {
    throw new Error('Chromium is not on PATH. On Debian, `apt install chromium`; or name it in CHROMIUM.');
  }
  return chromium.launch({ executablePath, args: [...SoftwareWebGL, ...NoNetwork, ...args] });
}
