// Turns a query string into a command line. Anyone can write a link, so it may never name a file.

export const ReplayFile = '/tmp/chosen.rec';

/** The flags that take a file on the desktop, each with the file that it has here and what it then does. */
const FileFlags = new Map([
  ['record', { file: 'game.rec', does: 'offers the recording as a download' }],
  ['screenshot', { file: 'screenshot.png', does: 'offers the last frame as a download' }],
  ['replay', { file: ReplayFile, does: 'asks the player for a recording' }],
]);

/** @param {string} query Such as `?autopilot&seed=7`, which gives `--autopilot --seed=7`. */
export function readFlags(query) {
  return [...new URLSearchParams(query)].flatMap(([key, value]) => key === 'arg' ? readWord(value) : readFlag(key, value));
}

/**
 * `dotnet run` puts each word of its command line into the link as an `arg`.
 * @param {string} word
 */
function readWord(word) {
  if (word.startsWith('--')) {
    const [key, ...value] = word.split('=');
    return readFlag(key, value.join('='));
  }
  if (/[./\\]/.test(word) && Number.isNaN(Number(word))) {
    throw new Error('A link cannot name a file.');
  }
  return [word];
}

/**
 * @param {string} key
 * @param {string} value
 */
function readFlag(key, value) {
  // Sites add all sorts of things to a link. What could not be a flag's name is one of those.
  const name = /^-*(?<name>[a-z][\w-]*)$/i.exec(key)?.groups?.name;
  if (!name) {
    return [];
  }

  const fileFlag = FileFlags.get(name);
  if (fileFlag && value) {
    throw new Error(`A link cannot name a file. Write ?${name} alone, which ${fileFlag.does}.`);
  }
  const given = fileFlag?.file ?? value;
  return [given ? `--${name}=${given}` : `--${name}`];
}
