// Runs on the browser's audio thread. It plays the blocks that audio.js sends, and returns each to be filled again.

class Output extends AudioWorkletProcessor {
  /** @type {Float32Array<ArrayBuffer>[]} */
  #blocks = [];

  #at = 0;
  #isStarved = true;

  constructor() {
    super();
    this.port.onmessage = ({ data }) => this.#blocks.push(data);
  }

  /**
   * @param {Float32Array[][]} _
   * @param {Float32Array[][]} outputs
   */
  process(_, outputs) {
    const left = outputs[0][0];
    const right = outputs[0][1];
    for (let frame = 0; frame < left.length; frame++) {
      const block = this.#blocks[0];
      if (!block) {
        this.#reportGap();
        break;
      }

      this.#isStarved = false;
      left[frame] = block[this.#at++];
      right[frame] = block[this.#at++];
      if (this.#at === block.length) {
        this.#at = 0;
        this.port.postMessage(this.#blocks.shift(), [block.buffer]);
      }
    }
    return true;
  }

  #reportGap() {
    if (!this.#isStarved) {
      this.#isStarved = true;
      this.port.postMessage('gap');
    }
  }
}

registerProcessor('phasor-output', Output);
