// The game's published files. .NET sees them at their usual paths, and their contents are fetched when they are wanted.
import { getBlocking } from './downloads.js';

const ReadOnly = 0o444;

/** Emscripten's number for an input or output error. */
const EIO = 29;

export class Assets {
  #downloads;

  /** @type {Map<string, { url: URL, size: number, coming?: Promise<Uint8Array> }>} */
  #files = new Map();

  /**
   * @param {URL} site
   * @param {string[]} lines Each is `size|name on the server|path in the game`, with the slashes of the system that built it.
   * @param {import('./downloads.js').Downloads} downloads
   * @param {import('./dotnet.js').FileSystem} fs
   */
  constructor(site, lines, downloads, fs) {
    this.#downloads = downloads;
    for (const line of lines) {
      const [size, stored, ...rest] = line.split('|');
      const path = `/${rest.join('|').replaceAll('\\', '/')}`;
      const file = { url: new URL(stored, site), size: Number(size) };

      // A game and its library may both bring a file. As on the desktop, the later one counts.
      if (this.#files.has(path)) {
        fs.unlink(path);
      }
      this.#files.set(path, file);
      addFile(fs, path, file);
    }
  }

  /** @param {string} path */
  has(path) {
    return this.#files.has(path);
  }

  /**
   * Readers that want one file at the same time share its download.
   * @param {string} path
   */
  download(path) {
    const file = this.#files.get(path);
    if (!file) {
      throw new Error(`${path} is not among the game's files.`);
    }

    file.coming ??= this.#downloads.get(file.url, { size: file.size }).finally(() => {
      file.coming = undefined;
    });
    return file.coming;
  }
}

/**
 * Makes a file that can be listed and opened at no cost. The loader goes no further, and downloads it; other code blocks on reading it.
 * @param {import('./dotnet.js').FileSystem} fs
 * @param {string} path
 * @param {{ url: URL, size: number }} file
 */
function addFile(fs, path, { url, size }) {
  fs.mkdirTree(path.slice(0, path.lastIndexOf('/')));
  const node = fs.create(path, ReadOnly);
  node.usedBytes = size;
  node.stream_ops = {
    ...node.stream_ops,
    read(stream, buffer, offset, length, position) {
      try {
        stream.downloaded ??= getBlocking(url, size);
      } catch (error) {
        // An errno is all that .NET can be told.
        console.error(error instanceof Error ? error.message : error);
        throw new fs.ErrnoError(EIO);
      }

      const part = stream.downloaded.subarray(position, position + length);
      buffer.set(part, offset);
      return part.length;
    },
  };
}
