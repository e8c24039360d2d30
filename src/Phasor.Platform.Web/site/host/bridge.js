// The functions that Page.cs imports, and the devices behind them.
import { Audio } from './audio.js';
import { NoWebGL } from './display.js';
import { EventQueue } from './events.js';
import { Frames } from './frames.js';
import { ImageDecoder } from './images.js';
import { connectInput } from './input.js';
import { bindWebGL } from './webgl.js';
import { windowImports } from './window.js';

/**
 * @typedef {import('./dotnet.js').Runtime} Runtime
 * @typedef {import('./display.js').Display} Display
 */

/**
 * @param {Runtime} runtime
 * @param {URL} site
 * @param {Display} display
 * @param {import('./overlay.js').Overlay} overlay
 * @param {import('./assets.js').Assets} assets
 * @param {import('./output.js').Output} output
 */
export function connect(runtime, site, display, overlay, assets, output) {
  const listening = new AbortController();
  const { signal } = listening;
  const events = new EventQueue();
  const audio = new Audio(signal);
  const input = connectInput(display, events, signal);
  let hasCanvas = false;

  /** @type {Frames | undefined} */
  let frames;

  /** @type {HTMLElement | undefined} */
  let lossNote;

  /** @type {(exitCode: number) => void} */
  let resolveEnded;

  /** @type {Promise<number>} */
  const ended = new Promise(resolve => {
    resolveEnded = resolve;
  });

  /** @param {number} exitCode */
  const end = exitCode => {
    listening.abort();
    audio.close();
    input.release();
    resolveEnded(exitCode);
  };

  /** @type {(summary: string, details: string) => void} */
  const reportFailure = (summary, details) => {
    overlay.showFailure(summary, details);
    end(1);
  };

  /**
   * .NET itself has ended: by `Environment.Exit`, a stack overflow, or an exception outside the game's frame.
   * @param {number} exitCode
   * @param {string} [cause] For when .NET has printed none.
   */
  const abandon = (exitCode, cause = '') => {
    if (exitCode !== 0 && !signal.aborted) {
      const details = output.crash ?? cause;

      // Compiled ahead of time, a game overflows the browser's own stack, and .NET never hears of it.
      const overflow = /Maximum call stack|too much recursion/.test(details) ? 'StackOverflowException: the calls went too deep.' : null;
      overlay.showFailure(overflow ?? /\w+Exception: .*/.exec(details)?.[0] ?? `The program ended with code ${exitCode}.`, details);
    }
    end(exitCode);
  };

  /** @param {'hidden' | 'context lost' | null} reason */
  const onPause = reason => {
    audio.hold(reason !== null);
    input.keyboard.setFocus(reason === null && input.keyboard.isFocused);
    lossNote?.remove();
    lossNote = reason === 'context lost' ? overlay.showWarning('The graphics were reset. The game goes on when they are back.') : undefined;
  };

  runtime.setModuleImports('page', {
    ...input.imports,
    ...windowImports(runtime, display, overlay, events),
    ...audioImports(runtime, audio),
    ...assetImports(runtime, assets, new ImageDecoder(site)),
    preferredLanguages: () => navigator.languages.join(),

    /** @type {(title: string, width: number, height: number, isTransparent: boolean) => string | null} */
    openCanvas(title, width, height, isTransparent) {
      if (hasCanvas) {
        return 'A page runs one game, and Run returns as soon as that has started. Go from one part to the next with scenes.';
      }

      hasCanvas = true;
      const gl = display.open(title, width, height, isTransparent);
      if (!gl) {
        return NoWebGL;
      }
      runtime.setModuleImports('gl', bindWebGL(gl, runtime));
      overlay.showLoadingAssets();
      return null;
    },

    /** @param {(delta: number) => void} runFrame */
    runFrames(runFrame) {
      /** @param {number} delta */
      const step = delta => {
        try {
          display.measure(events);
          input.gamepads.poll();
          runFrame(delta);
        } catch (error) {
          // The game's own exceptions never get here.
          const { status = 1, message } = /** @type {Error & { status?: number }} */ (error);
          abandon(status, message);
        }
      };
      frames = new Frames(display.canvas, events, { step, onPause }, signal);
    },

    /** @type {(address: number, capacity: number) => number} */
    takeEvents: (address, capacity) => events.take(runtime, address, capacity),
    takeText: () => events.takeText(),
    takeFile: () => events.takeFile(),
    contextNumber: () => frames?.contextNumber ?? 0,
    reportReady: () => overlay.showGame(),
    reportEnd: end,
    reportFailure,

    /** @param {string} message */
    warn(message) {
      overlay.showWarning(message);
    },
  });

  return { hasStarted: () => frames !== undefined, ended, abandon };
}

/**
 * @param {Runtime} runtime
 * @param {Audio} audio
 */
function audioImports(runtime, audio) {
  return {
    /** @type {(sampleRate: number, blockFrames: number, address: number, mix: () => void) => void} */
    openAudio: (sampleRate, blockFrames, address, mix) => audio.open(sampleRate, blockFrames, () => {
      mix();
      return runtime.localHeapViewF32().subarray(address >>> 2, (address >>> 2) + 2 * blockFrames);
    }),
    isAudioPlaying: () => audio.isPlaying,
    closeAudio: () => audio.close(),
  };
}

/**
 * @param {Runtime} runtime
 * @param {import('./assets.js').Assets} assets
 * @param {ImageDecoder} images
 */
function assetImports(runtime, assets, images) {
  // An array would be copied byte by byte on its way to .NET, so it goes in a box.
  /** @param {Uint8Array | null} bytes */
  const box = bytes => bytes && { bytes, length: bytes.length };

  return {
    isPublished: assets.has.bind(assets),

    /** @param {string} path */
    download: path => assets.download(path).then(box, error => ({ error: error.message })),

    /** @type {(address: number, length: number, width: number, height: number) => Promise<unknown>} */
    decodeImage: (address, length, width, height) =>
      images.decode(runtime.localHeapViewU8().slice(address >>> 0, (address >>> 0) + length), width, height).then(box),

    /** @type {(from: { bytes: Uint8Array }, address: number, length: number) => void} */
    copyBytes: (from, address, length) => runtime.localHeapViewU8().set(from.bytes.subarray(0, length), address >>> 0),
  };
}
