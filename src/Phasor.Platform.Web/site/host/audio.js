// Takes the game's mix to the speakers. The mixer runs on the page's thread, some blocks ahead of the worklet that plays them.

/** Milliseconds of sound that are mixed ahead. Each gap adds a block, so that a slow device trades delay for clean sound. */
const Lead = { first: 60, most: 170 };

export class Audio {
  /** @type {AudioContext | undefined} */
  #context;

  #isConnected = false;
  #isHeld = false;

  /** @param {AbortSignal} signal Ends the listening. */
  constructor(signal) {
    // A browser keeps a page silent until its first gesture, and a phone again after a call.
    for (const name of ['pointerdown', 'pointerup', 'touchend', 'keydown']) {
      addEventListener(name, () => this.hold(this.#isHeld), { signal, capture: true });
    }
  }

  get isPlaying() {
    return this.#isConnected && this.#context?.state === 'running';
  }

  /**
   * @param {number} sampleRate
   * @param {number} blockFrames
   * @param {() => Float32Array} mix Gives the next block, as interleaved stereo. It is good until the next call.
   */
  open(sampleRate, blockFrames, mix) {
    this.close();
    this.#connect(sampleRate, blockFrames, mix).catch(error => {
      // A game that has ended meanwhile has closed the context, which is no news.
      if (this.#context) {
        console.warn(`The game has no sound. ${error.message}`);
      }
    });
  }

  /** @param {boolean} isHeld Whether the game stands still, as in a hidden tab. */
  hold(isHeld) {
    this.#isHeld = isHeld;
    const context = this.#context;
    if (context && isHeld === (context.state === 'running')) {
      (isHeld ? context.suspend() : context.resume()).catch(() => { /* It has been closed meanwhile. */ });
    }
  }

  close() {
    this.#context?.close();
    this.#context = undefined;
    this.#isConnected = false;
  }

  /**
   * @param {number} sampleRate
   * @param {number} blockFrames
   * @param {() => Float32Array} mix
   */
  async #connect(sampleRate, blockFrames, mix) {
    const context = new AudioContext({ sampleRate });
    this.#context = context;
    if (!context.audioWorklet) {
      throw new Error('A browser plays it only from https:// or from localhost.');
    }

    await context.audioWorklet.addModule(new URL('audio-worklet.js', import.meta.url));
    if (this.#context !== context) {
      return;
    }

    const node = new AudioWorkletNode(context, 'phasor-output', { numberOfInputs: 0, outputChannelCount: [2] });
    const blockTime = 1000 * blockFrames / sampleRate;
    let lead = 0;

    /** @param {Float32Array<ArrayBuffer>} block Goes back and forth, so that sound makes no garbage. */
    const send = block => node.port.postMessage(block, [block.buffer]);
    const addBlock = () => {
      lead += blockTime;
      send(new Float32Array(2 * blockFrames));
    };

    node.port.onmessage = ({ data }) => {
      if (this.#context !== context) {
        return;
      }
      if (data === 'gap') {
        if (lead < Lead.most) {
          addBlock();
        }
        return;
      }
      data.set(mix());
      send(data);
    };
    while (lead < Lead.first) {
      addBlock();
    }
    node.connect(context.destination);
    this.#isConnected = true;
  }
}
