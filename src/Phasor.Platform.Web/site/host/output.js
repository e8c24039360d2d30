// Keeps as much of what a program prints as the page may have to show.

const MaxLines = 100;

export class Output {
  /** @type {string[]} */
  #first = [];

  /** @type {string[] | undefined} */
  #crash;

  /** The first lines. */
  get text() {
    return this.#first.join('\n');
  }

  /** What .NET has said of an exception that nothing caught, if anything. */
  get crash() {
    return this.#crash?.join('\n');
  }

  /** @param {string} line */
  add(line) {
    if (/unhandled exception/i.test(line)) {
      this.#crash ??= [];
    }
    for (const lines of [this.#first, this.#crash]) {
      if (lines && lines.length < MaxLines) {
        lines.push(line);
      }
    }
  }
}
