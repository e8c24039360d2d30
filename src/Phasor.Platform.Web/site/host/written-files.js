// Notices the files that a game writes, such as recordings and screenshots. They are in memory, and would be gone with the page.

const WriteAccess = 3;
const SystemFile = /^\/(tmp|dev|proc)\//;

/** @typedef {{ name: string, read: () => Uint8Array<ArrayBuffer> }} WrittenFile */

/**
 * @param {import('./dotnet.js').FileSystem} fs
 * @param {(files: WrittenFile[]) => void} onChange
 */
export function watchWrittenFiles(fs, onChange) {
  /** @type {Set<string>} */
  const paths = new Set();
  const { open, rename, unlink } = fs;

  /** @param {string} path */
  const note = path => {
    if (SystemFile.test(path)) {
      return;
    }
    paths.add(path);
    for (const known of paths) {
      if (!fs.analyzePath(known).exists) {
        paths.delete(known);
      }
    }
    onChange([...paths].map(known => ({ name: known.slice(known.lastIndexOf('/') + 1), read: () => fs.readFile(known) })));
  };

  fs.open = (path, flags, mode) => {
    const stream = open(path, flags, mode);
    if (stream.flags & WriteAccess && !paths.has(stream.path)) {
      note(stream.path);
    }
    return stream;
  };
  fs.rename = (from, to) => {
    rename(from, to);
    note(to);
  };
  fs.unlink = path => {
    unlink(path);
    note(path);
  };
}
