// Starts .NET.

// It has no list of sizes before its files come, and this is about what a small game's add up to.
const TypicalBytes = 7_000_000;

/**
 * @param {URL} site
 * @param {import('./downloads.js').Downloads} downloads
 * @param {object} hooks
 * @param {(line: string) => void} hooks.onPrint Gets what the program writes to the console.
 * @param {(exitCode: number) => void} hooks.onExit Called if .NET itself ends, as for `Environment.Exit` or a stack overflow.
 * @returns {Promise<import('./dotnet.js').Runtime>}
 */
export async function startRuntime(site, downloads, { onPrint, onExit }) {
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
      onExit,
      onAbort: () => onExit(1),
    })
    .withEnvironmentVariable('PHASOR_SITE', site.href)
    .withResourceLoader((type, _, url) => type === 'dotnetjs' || type === 'manifest' ? undefined : load(url))
    .create();
  const runtime = await Promise.race([starting, failed]);
  finishEstimate();
  return runtime;
}
