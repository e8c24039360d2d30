// Loads .NET, runs the game's Main, and reports how it all ends.
import { Assets } from './assets.js';
import { connect } from './bridge.js';
import { Display } from './display.js';
import { Downloads } from './downloads.js';
import { readFlags, ReplayFile } from './flags.js';
import { bindHarfBuzz, HarfBuzz } from './harfbuzz.js';
import { Output } from './output.js';
import { Overlay } from './overlay.js';
import { startRuntime } from './runtime.js';
import { watchWrittenFiles } from './written-files.js';

/**
 * @param {URL} site The folder that the game is served from.
 * @param {string[]} files The lines of its list of files.
 * @param {import('../phasor.js').StartOptions} options
 * @returns {Promise<number>} The exit code.
 */
export async function run(site, files, options) {
  const display = new Display(options.canvas);
  const overlay = new Overlay(display);
  try {
    const exitCode = await play(site, files, options, display, overlay);
    overlay.showEnd();
    return exitCode;
  } catch (error) {
    // Some of what .NET throws has a message without being an Error.
    overlay.showFailure(/** @type {Error} */ (error).message ?? JSON.stringify(error));
    return 1;
  }
}

/**
 * @param {URL} site
 * @param {string[]} files
 * @param {import('../phasor.js').StartOptions} options
 * @param {Display} display
 * @param {Overlay} overlay
 */
async function play(site, files, options, display, overlay) {
  const flags = readFlags(options.query === false ? '' : location.search);
  Display.checkSupport();

  const downloads = new Downloads(share => overlay.advanceProgress(share));
  const output = new Output();

  /** @type {ReturnType<typeof connect> | undefined} */
  let game = undefined;
  const [runtime, harfBuzz] = await Promise.all([
    startRuntime(site, downloads, { onPrint: line => output.add(line), onExit: exitCode => game?.abandon(exitCode) }),
    HarfBuzz.load(downloads),
  ]);
  runtime.setModuleImports('harfbuzz', bindHarfBuzz(harfBuzz, runtime));
  const assets = new Assets(site, files, downloads, runtime.Module.FS);
  if (options.downloads !== false) {
    watchWrittenFiles(runtime.Module.FS, written => overlay.offerFiles(written));
  }
  if (flags.includes(`--replay=${ReplayFile}`)) {
    const recording = await overlay.askForFile('Choose a recording to play');
    runtime.Module.FS.writeFile(ReplayFile, new Uint8Array(await recording.arrayBuffer()));
  }

  game = connect(runtime, site, display, overlay, assets, output);
  const main = runtime.runMain(runtime.getConfig().mainAssemblyName, [...options.args ?? [], ...flags]).catch(async error => {
    // Environment.Exit comes out as an error with a status.
    if (error.status === undefined) {
      (await runtime.getAssemblyExports('Phasor.Platform.Web')).Phasor.Platform.Web.Failures.Report(error);
    }
    return error.status ?? 1;
  });
  const exitCode = await Promise.race([game.ended, main]);
  if (game.hasStarted()) {
    return game.ended;
  }

  // Main has returned without a game, as for a bad flag or for help. What it printed is all that there is to see.
  overlay.showOutput(output.text || `The program ended with code ${exitCode}, and started no game.`, exitCode !== 0);
  return exitCode;
}
