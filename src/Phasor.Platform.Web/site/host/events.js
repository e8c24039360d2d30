// What happens between two frames, kept as numbers for PageEvent.cs to read.

/** The numbers of PlatformEventKind. */
export const EventKind = Object.freeze({
  KeyDown: 1,
  KeyUp: 2,
  Text: 3,
  Composition: 4,
  PointerMove: 5,
  PointerDown: 6,
  PointerUp: 7,
  PointerLeave: 8,
  Wheel: 9,
  GamepadConnected: 10,
  GamepadDisconnected: 11,
  GamepadButton: 12,
  GamepadAxis: 13,
  FocusGained: 14,
  FocusLost: 15,
  WindowChanged: 16,
  CloseRequested: 17,
  Clipboard: 18,
  KeyLabel: 19,
  SafeAreaChanged: 20,
  FileDropped: 23,
  MessageAnswered: 24,
});

const Fields = 9;

export class EventQueue {
  /** @type {number[]} */
  #numbers = [];

  /** @type {string[]} */
  #texts = [];

  /** @type {Uint8Array[]} */
  #files = [];

  /** @param {number} kind */
  add(kind, code = 0, value = 0, device = 0, pointer = 0, x = 0, y = 0, deltaX = 0, deltaY = 0) {
    this.#numbers.push(kind, code, value, device, pointer, x, y, deltaX, deltaY);
  }

  /**
   * @param {number} kind
   * @param {string} text
   */
  addWithText(kind, text, code = 0, device = 0) {
    this.#texts.push(text);
    this.add(kind, code, 0, device);
  }

  /**
   * @param {string} name
   * @param {Uint8Array | number} contents Or else the number of a DropFailure.
   * @param {number} x
   * @param {number} y
   */
  addFile(name, contents, x, y) {
    this.#texts.push(name);
    if (typeof contents === 'number') {
      this.add(EventKind.FileDropped, contents, 0, 0, 0, x, y);
    } else {
      this.#files.push(contents);
      this.add(EventKind.FileDropped, 0, 1, 0, 0, x, y);
    }
  }

  takeFile() {
    const bytes = this.#files.shift();
    return { bytes, length: bytes?.length };
  }

  /**
   * Moves the oldest events into .NET's memory, and returns how many.
   * @param {import('./dotnet.js').Runtime} runtime
   * @param {number} address
   * @param {number} capacity
   */
  take(runtime, address, capacity) {
    if (this.#numbers.length === 0) {
      return 0;
    }

    const taken = this.#numbers.splice(0, capacity * Fields);
    runtime.localHeapViewF64().set(taken, address >>> 3);
    return taken.length / Fields;
  }

  takeText() {
    return this.#texts.shift() ?? '';
  }
}
