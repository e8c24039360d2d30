// Fetches the site's files, tries again where that may help, and adds up the progress.

/** Milliseconds to wait before each further attempt. */
const RetryDelays = [250, 1000, 3000];

/** A download that gets no byte for this many milliseconds counts as dropped. */
const StallTime = 30_000;

// Files name other files, as a map does its tilesets. So these bytes, and this share of what has come, count as still to come.
const UnknownBytes = 50_000;
const UnknownShare = 0.15;

/** An answer that another attempt would not change. */
class Refusal extends Error {}

export class Downloads {
  #onProgress;
  #active = 0;
  #expected = 0;
  #received = 0;

  /** @param {(share: number) => void} onProgress Gets the share of the outstanding bytes that has just come. */
  constructor(onProgress) {
    this.#onProgress = onProgress;
  }

  /**
   * Counts bytes that are to come.
   * @param {number} bytes
   * @returns {() => void} To call once they have come, or never will.
   */
  expect(bytes) {
    this.#active++;
    this.#expected += bytes;
    return () => {
      this.#active--;
      if (this.#active === 0) {
        this.#expected = 0;
        this.#received = 0;
      }
    };
  }

  /**
   * @param {URL} url
   * @param {{ size?: number, cache?: RequestCache }} [options] With a size, any other is refused.
   */
  async get(url, { size, cache } = {}) {
    const finish = this.expect(size ?? 0);
    try {
      for (let attempt = 0; ; attempt++) {
        try {
          // What failed may have been kept.
          return await this.#fetch(url, size, attempt === 0 ? cache : 'reload');
        } catch (error) {
          if (error instanceof Refusal || attempt === RetryDelays.length) {
            throw new Error(`${url.href} could not be downloaded. ${explain(error)}`, { cause: error });
          }
          await new Promise(resolve => setTimeout(resolve, RetryDelays[attempt]));
        }
      }
    } finally {
      finish();
    }
  }

  /**
   * @param {URL} url
   * @param {number | undefined} size
   * @param {RequestCache | undefined} cache
   */
  async #fetch(url, size, cache) {
    const stall = new AbortController();
    let timer = 0;
    let received = 0;
    try {
      const response = await fetch(url, { cache, signal: stall.signal });
      checkStatus(response.status);

      const parts = [];
      const reader = /** @type {ReadableStream<Uint8Array<ArrayBuffer>>} */ (response.body).getReader();
      for (;;) {
        timer = setTimeout(() => stall.abort(), StallTime);
        const { done, value } = await reader.read();
        clearTimeout(timer);
        if (done) {
          return checkContents(join(parts, received), size);
        }
        parts.push(value);
        received += value.length;
        this.#count(value.length);
      }
    } catch (error) {
      clearTimeout(timer);
      this.#received -= received;
      throw error;
    }
  }

  /** @param {number} bytes */
  #count(bytes) {
    const outstanding = Math.max(this.#expected - this.#received, bytes);
    this.#received += bytes;
    this.#onProgress(bytes / (outstanding + UnknownBytes + UnknownShare * this.#received));
  }
}

/**
 * Fetches a file while the page stands still. It is for code that cannot wait, such as `File.ReadAllText`.
 * @param {URL} url
 * @param {number} size
 */
export function getBlocking(url, size) {
  try {
    // A blocking request gives only text, and with this encoding each character's low byte is one of the file's.
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.overrideMimeType('text/plain; charset=x-user-defined');
    request.send();
    checkStatus(request.status);

    const text = request.responseText;
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) {
      bytes[i] = text.charCodeAt(i);
    }
    return checkContents(withByteOrderMark(bytes, text, size), size);
  } catch (error) {
    throw new Error(`${url.href} could not be downloaded. ${explain(error)}`, { cause: error });
  }
}

/**
 * A browser obeys a byte order mark whatever encoding it was told, so text that had one has been decoded, and is encoded again here.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {string} text
 * @param {number} size
 */
function withByteOrderMark(bytes, text, size) {
  if (bytes.length === size) {
    return bytes;
  }

  const marked = `\ufeff${text}`;
  const utf8 = new TextEncoder().encode(marked);
  if (utf8.length === size) {
    return utf8;
  }
  return 2 * marked.length === size ? new Uint8Array(Uint16Array.from(marked.split(''), unit => unit.charCodeAt(0)).buffer) : bytes;
}

/** @param {number} status */
function checkStatus(status) {
  if (status === 404) {
    throw new Refusal('The server does not have it (404). If the game has just been updated, reload the page.');
  }
  if (status >= 300) {
    const mayPass = status >= 500 || status === 408 || status === 429;
    throw new (mayPass ? Error : Refusal)(`The server answered ${status}.`);
  }
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {number | undefined} size
 */
function checkContents(bytes, size) {
  if (bytes.length === size) {
    return bytes;
  }
  if (/^\s*<(!doctype html|html|head|body)/i.test(new TextDecoder().decode(bytes.subarray(0, 256)))) {
    throw new Refusal('The server answered with an HTML page in its place, as some do for a file that they do not have.');
  }
  if (size !== undefined) {
    throw new Error(`It has ${bytes.length} bytes, and was published with ${size}.`);
  }
  return bytes;
}

/**
 * @param {Uint8Array[]} parts
 * @param {number} length
 */
function join(parts, length) {
  const whole = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** @param {unknown} error */
function explain(error) {
  const isOurs = error instanceof Error && !(error instanceof TypeError || error instanceof DOMException);
  return isOurs ? error.message : 'The connection failed or was dropped. Check the network, and reload the page.';
}
