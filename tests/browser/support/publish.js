// Builds a site as a user would.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const Repository = fileURLToPath(new URL('../../..', import.meta.url));

/** The sample games, by the names of their sites. @type {string[]} */
export const Games = JSON.parse(readFileSync(path.join(Repository, 'tools', 'Site', 'games.json'), 'utf8'))
  .map((/** @type {{ name: string }} */ game) => game.name.toLowerCase());

/**
 * @param {string} project From the top of the repository.
 * @param {string} output
 * @param {string[]} [flags]
 * @param {string} [dotnet] The program, if not the one on PATH.
 * @returns {string} The site's folder.
 */
export function publish(project, output, flags = [], dotnet = 'dotnet') {
  rmSync(output, { recursive: true, force: true });
  const args = ['publish', project, '-r', 'browser-wasm', '-o', output, '-warnaserror', ...flags];
  const result = spawnSync(dotnet, args, { cwd: Repository, encoding: 'utf8' });
  if (result.status !== 0) {
    throw new Error(`${dotnet} ${args.join(' ')} failed.\n${result.error ?? result.stdout + result.stderr}`);
  }
  return path.join(output, 'wwwroot');
}
