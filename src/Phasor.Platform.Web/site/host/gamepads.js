// Gamepads have no events, so each frame compares them with the one before.
import { EventKind } from './events.js';

/** The GamepadButton for each button of the web's standard layout. The triggers, 6 and 7, are axes to the game. */
const Buttons = [0, 1, 2, 3, 9, 10, -1, -1, 4, 6, 7, 8, 11, 12, 13, 14, 5];
const FirstTriggerButton = 6;
const StickAxes = 4;
const Axes = 6;

/** With no gamepad, the browser is asked only once in so many frames, and when it says that one has come. */
const IdleFrames = 30;

export class Gamepads {
  #events;

  /** By the browser's index. @type {({ name: string, buttons: number[], axes: number[] } | undefined)[]} */
  #known = [];

  #isAllowed = 'getGamepads' in navigator;
  #framesToSkip = 0;

  /** @param {import('./events.js').EventQueue} events */
  constructor(events) {
    this.#events = events;
    addEventListener('gamepadconnected', () => {
      this.#framesToSkip = 0;
    });
  }

  poll() {
    if (this.#framesToSkip-- > 0) {
      return;
    }

    this.#framesToSkip = IdleFrames;
    const pads = this.#list();
    for (let index = 0; index < Math.max(pads.length, this.#known.length); index++) {
      const pad = pads[index]?.connected ? pads[index] : null;
      if (this.#known[index] && this.#known[index]?.name !== pad?.id) {
        this.#known[index] = undefined;
        this.#events.add(EventKind.GamepadDisconnected, 0, 0, index);
      }
      if (pad) {
        this.#framesToSkip = 0;
        this.#compare(index, pad);
      }
    }
  }

  /**
   * @param {number} index
   * @param {number} low
   * @param {number} high
   * @param {number} duration
   */
  rumble(index, low, high, duration) {
    // The web allows five seconds at most.
    this.#list()[index]?.vibrationActuator
      ?.playEffect('dual-rumble', { strongMagnitude: low, weakMagnitude: high, duration: Math.min(duration, 5000) })
      .catch(() => { /* It has no motors, or the page is hidden. */ });
  }

  #list() {
    try {
      return this.#isAllowed ? navigator.getGamepads() : [];
    } catch {
      console.warn('This page may not use gamepads. Its iframe needs allow="gamepad".');
      this.#isAllowed = false;
      return [];
    }
  }

  /**
   * @param {number} index
   * @param {Gamepad} pad
   */
  #compare(index, pad) {
    let known = this.#known[index];
    if (!known) {
      known = { name: pad.id, buttons: Buttons.map(() => 0), axes: new Array(Axes).fill(0) };
      this.#known[index] = known;
      this.#events.addWithText(EventKind.GamepadConnected, pad.id, kindOf(pad.id), index);
    }

    const { buttons, axes } = pad;
    for (let button = 0; button < Buttons.length; button++) {
      const value = buttons[button]?.pressed ? 1 : 0;
      if (Buttons[button] >= 0 && value !== known.buttons[button]) {
        known.buttons[button] = value;
        this.#events.add(EventKind.GamepadButton, Buttons[button], value, index);
      }
    }
    for (let axis = 0; axis < Axes; axis++) {
      const value = (axis < StickAxes ? axes[axis] : buttons[FirstTriggerButton + axis - StickAxes]?.value) ?? 0;
      if (value !== known.axes[axis]) {
        known.axes[axis] = value;
        this.#events.add(EventKind.GamepadAxis, axis, value, index);
      }
    }
  }
}

/**
 * The GamepadKind, by the maker's USB number or by name.
 * @param {string} id
 */
function kindOf(id) {
  if (/\b054c\b|DualSense|DualShock/i.test(id)) {
    return 1;
  }
  return /\b057e\b|Joy-Con|Pro Controller/i.test(id) ? 2 : 0;
}
