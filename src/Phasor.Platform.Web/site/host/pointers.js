// The mouse, its wheel, fingers and pens.
import { EventKind } from './events.js';

/** The numbers of PointerKind. */
const Kinds = new Map([['touch', 1], ['pen', 2]]);
const Mouse = 0;

/** PointerButton has them in the order of the bits of `buttons`. */
const ButtonCount = 5;

/** How much of a wheel's delta is one notch, by its `deltaMode`: pixels, lines and pages. */
const Notch = [100, 3, 1];

export class Pointers {
  #display;
  #events;

  /** The buttons that each pointer holds. @type {Map<number, number>} */
  #held = new Map();

  /**
   * @param {import('./display.js').Display} display
   * @param {import('./events.js').EventQueue} events
   * @param {() => void} onPress
   * @param {AbortSignal} signal Ends the listening.
   */
  constructor(display, events, onPress, signal) {
    const { canvas } = display;
    this.#display = display;
    this.#events = events;

    canvas.addEventListener('pointerdown', event => {
      onPress();
      if (!document.pointerLockElement && event.isTrusted) {
        canvas.setPointerCapture(event.pointerId); // A drag goes on outside the canvas, and its release is not missed.
      }
      this.#updateButtons(event, event.buttons);
    }, { signal });
    canvas.addEventListener('pointermove', event => this.#move(event), { signal });
    canvas.addEventListener('pointerup', event => this.#updateButtons(event, 0), { signal });
    canvas.addEventListener('pointercancel', event => this.#leave(event), { signal });
    canvas.addEventListener('pointerleave', event => event.pointerType === 'touch' || this.#leave(event), { signal });
    canvas.addEventListener('wheel', event => this.#turn(event), { signal, passive: false });

    // These would select text, take the focus from the text field, open a menu, or go back a page.
    for (const name of ['mousedown', 'mouseup', 'contextmenu']) {
      canvas.addEventListener(name, event => event.preventDefault(), { signal });
    }
  }

  /** @param {PointerEvent} event */
  #move(event) {
    // A second button comes as a move. One that was pressed elsewhere and dragged in is not the game's.
    if ((this.#held.get(event.pointerId) ?? event.buttons) !== event.buttons) {
      this.#updateButtons(event, event.buttons);
      return;
    }

    const isMouse = !Kinds.has(event.pointerType);
    this.#add(EventKind.PointerMove, event, 0, isMouse ? event.movementX : 0, isMouse ? event.movementY : 0);
  }

  /**
   * @param {PointerEvent} event
   * @param {number} buttons
   */
  #updateButtons(event, buttons) {
    const changed = buttons ^ (this.#held.get(event.pointerId) ?? 0);
    for (let button = 0; button < ButtonCount; button++) {
      if (changed & 1 << button) {
        this.#add(buttons & 1 << button ? EventKind.PointerDown : EventKind.PointerUp, event, button);
      }
    }

    if (buttons) {
      this.#held.set(event.pointerId, buttons);
    } else {
      this.#held.delete(event.pointerId);
    }
  }

  /** @param {PointerEvent} event */
  #leave(event) {
    // A finger or a pen that leaves is cancelled, but a mouse is thought to be still dragging.
    if (!Kinds.has(event.pointerType)) {
      this.#updateButtons(event, 0);
    }
    this.#held.delete(event.pointerId);
    this.#add(EventKind.PointerLeave, event, 0);
  }

  /** @param {WheelEvent} event */
  #turn(event) {
    if (event.ctrlKey || event.metaKey) {
      return; // The browser's zoom.
    }

    event.preventDefault();
    const notch = Notch[event.deltaMode];
    const { left, top } = this.#display.origin;
    this.#events.add(
      EventKind.Wheel, 0, 0, 0, Mouse, event.offsetX - left, event.offsetY - top, event.deltaX / notch, event.deltaY / notch);
  }

  /**
   * @param {number} kind
   * @param {PointerEvent} event
   * @param {number} button
   */
  #add(kind, event, button, deltaX = 0, deltaY = 0) {
    const pointer = Kinds.get(event.pointerType) ?? Mouse;
    const { left, top } = this.#display.origin;
    const pressure = pointer === Mouse ? 0 : event.pressure;
    const device = pointer === Mouse ? 0 : event.pointerId;
    this.#events.add(kind, button, pressure, device, pointer, event.offsetX - left, event.offsetY - top, deltaX, deltaY);
  }
}
