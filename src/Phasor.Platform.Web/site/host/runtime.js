// Starts .NET.

// It has no list of sizes before its files come, and this is about what a small game's add up to.
const TypicalBytes = 7_000_000;

/**
 * @param {URL} site
 * @param {import('./downloads.js').Downloads} downloads
 * @param {(line: string) => void} onPrint Gets what the program writes to the console.
 * @returns {Promise<import('./dotnet.js').Runtime>}
 */
export async function startRuntime(site, downloads, onPrint) {
  const script = new URL('_framework/dotnet.js', site);
  const finishEstimate = downloads.expect(TypicalBytes);

  // This script names all the other files, so a stale one must not come from the cache.
  await downloads.get(script, { cache: 'no-cache' });
  /** @type {{ dotnet: import('./dotnet.js').RuntimeBuilder }} */
  const { dotnet } = await import(script.href);

  /** @type {(error: unknown) => void} */
  let fail;
  /** @type {Promise<never>} */
  const failed = new Promise((_, reject) => {
    fail = reject;
  });

  // Some servers give WebAssembly no type, or a wrong one.
  /** @param {string} url */
  const load = url => downloads.get(new URL(url, script)).then(
    bytes => new Response(bytes, { headers: { 'Content-Type': 'application/wasm' } }),
    error => {
      fail(error);
      return failed;
    });

  const starting = dotnet
    .withModuleConfig({
      out: line => {
        console.log(line);
        onPrint(line);
      },
      err: line => {
        console.error(line);
        onPrint(line);
      },
    })
    .withEnvironmentVariable('PHASOR_SITE', site.pathname)
    .withResourceLoader((type, _, url) => type === 'dotnetjs' || type === 'manifest' ? undefined : load(url))
    .create();
  const runtime = await Promise.race([starting, failed]);
  finishEstimate();
  return runtime;
}
