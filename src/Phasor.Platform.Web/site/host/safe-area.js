// How much of the canvas a phone's notch, round corners and bars cover. Only CSS knows, so two unseen elements take those sizes.

export class SafeArea {
  #near = addGauge('left', 'top');
  #far = addGauge('right', 'bottom');

  /** @param {() => void} onChange A phone that is turned right over moves its notch, though the page keeps its size. */
  constructor(onChange) {
    const observer = new ResizeObserver(onChange);
    observer.observe(this.#near);
    observer.observe(this.#far);
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @returns {number[]} CSS pixels at the left, top, right and bottom.
   */
  measure(canvas) {
    const near = this.#near.getBoundingClientRect();
    const far = this.#far.getBoundingClientRect();
    const { left, top, right, bottom } = canvas.getBoundingClientRect();
    const gaps = [left, top, innerWidth - right, innerHeight - bottom];
    return [near.width, near.height, far.width, far.height].map((inset, side) => Math.max(0, inset - Math.max(0, gaps[side])));
  }
}

/** @type {(across: string, down: string) => HTMLElement} */
function addGauge(across, down) {
  const gauge = document.body.appendChild(document.createElement('div'));
  gauge.style.cssText = `all: initial; position: fixed; left: 0; top: 0; visibility: hidden;
    width: env(safe-area-inset-${across}, 0); height: env(safe-area-inset-${down}, 0);`;
  return gauge;
}
