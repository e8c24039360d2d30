// A plain static server on loopback, which a test can make slow or faulty.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';

const Types = new Map([['.html', 'text/html'], ['.js', 'text/javascript'], ['.css', 'text/css']]);

/**
 * Answers a request in place of the server, and then returns true.
 * @typedef {(name: string, response: import('node:http').ServerResponse, read: () => Promise<Buffer>) => unknown} Interceptor
 */

/**
 * Serves each site from a subfolder of its own, with no header but the type of pages, scripts and styles.
 * @param {Record<string, string>} sites Folders, by the name of the subfolder.
 * @param {Interceptor} [intercept]
 */
export async function serve(sites, intercept) {
  /** The files that were asked for, by their path in their site. @type {string[]} */
  const requests = [];
  const server = createServer(async (request, response) => {
    const [site, ...rest] = new URL(request.url ?? '', 'http://localhost').pathname.replace('/games/', '').split('/');
    const name = rest.join('/') || 'index.html';
    const read = () => readFile(path.join(sites[site], name));
    requests.push(name);
    response.setHeader('Content-Type', Types.get(path.extname(name)) ?? 'application/octet-stream');
    try {
      if (await intercept?.(name, response, read) !== true) {
        response.end(await read());
      }
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise(resolve => server.listen(0, '127.0.0.1', () => resolve(undefined)));

  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    requests,
    urlOf: (/** @type {string} */ site) => `http://127.0.0.1:${port}/games/${site}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
