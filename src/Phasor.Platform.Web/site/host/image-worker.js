// Decodes images to exactly the desktop's pixels. A browser's decoder gives those only for a plain PNG, so Phasor's own decodes the rest,
// in a second .NET whose files come from the browser's cache.
import { PngDecoder } from './png.js';

const png = new PngDecoder();

/** @type {Promise<(file: Uint8Array) => Uint8Array<ArrayBuffer> | null> | undefined} */
let decoder;

/** @param {string} site */
async function startDecoder(site) {
  /** @type {{ dotnet: import('./dotnet.js').RuntimeBuilder }} */
  const { dotnet } = await import(new URL('_framework/dotnet.js', site).href);
  const runtime = await dotnet.create();
  const { DecodeInWorker } = (await runtime.getAssemblyExports('Phasor.Platform.Web')).Phasor.Platform.Web.PageFetcher;

  return (/** @type {Uint8Array} */ file) => {
    let pixels = null;
    DecodeInWorker(file, (/** @type {number} */ address, /** @type {number} */ length) => {
      pixels = runtime.localHeapViewU8().slice(address >>> 0, (address >>> 0) + length);
    });
    return pixels;
  };
}

// Not onmessage: .NET takes a worker that has one for a thread of another runtime.
addEventListener('message', async ({ data: { id, site, file, width, height } }) => {
  try {
    let pixels = await png.decode(file, width, height);
    if (!pixels) {
      decoder ??= startDecoder(site);
      pixels = (await decoder)(file);
    }
    postMessage({ id, pixels }, { transfer: pixels ? [pixels.buffer] : [] });
  } catch {
    postMessage({ id, pixels: null }); // The page then tries it, and says what is wrong.
  }
});
