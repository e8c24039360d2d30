// What a game's window is on a page: its title, its icon, its cursors and its message boxes.
import { EventKind } from './events.js';

/**
 * @param {import('./dotnet.js').Runtime} runtime
 * @param {import('./display.js').Display} display
 * @param {import('./overlay.js').Overlay} overlay
 * @param {import('./events.js').EventQueue} events
 */
export function windowImports(runtime, display, overlay, events) {
  let answering = Promise.resolve();

  /** @type {(address: number, width: number, height: number) => string} */
  const toDataUrl = (address, width, height) => {
    const pixels = new Uint8ClampedArray(runtime.localHeapViewU8().subarray(address >>> 0, (address >>> 0) + 4 * width * height));
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
    return canvas.toDataURL();
  };

  return {
    setTitle: display.setTitle.bind(display),

    /** @type {(address: number, width: number, height: number) => void} */
    setIcon: (address, width, height) => display.setIcon(toDataUrl(address, width, height)),

    /** @type {(name: string, address: number, width: number, height: number, x: number, y: number) => void} */
    setCursorImage: (name, address, width, height, x, y) =>
      display.setCursorImage(name, width > 0 ? `url(${toDataUrl(address, width, height)}) ${x} ${y}, ` : ''),

    /** @type {(title: string, text: string, buttons: string[]) => void} */
    showMessage(title, text, buttons) {
      answering = answering.then(async () => events.add(EventKind.MessageAnswered, await overlay.ask(title, text, buttons)));
    },
  };
}
