// Runs Phasor's own image decoders in a second .NET, whose files come from the browser's cache.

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
addEventListener('message', async ({ data }) => {
  decoder ??= startDecoder(data.site);
  try {
    const pixels = (await decoder)(data.file);
    postMessage(pixels, { transfer: pixels ? [pixels.buffer] : [] });
  } catch {
    postMessage(null); // The page then tries it, and says what is wrong.
  }
});
