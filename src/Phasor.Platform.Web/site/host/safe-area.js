// How much of the canvas a phone's notch, round corners and bars cover. Only CSS knows, so it is read off an element's padding.

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {number[]} CSS pixels at the left, top, right and bottom.
 */
export function measureInsets(canvas) {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.cssText = `position: fixed; visibility: hidden; padding: env(safe-area-inset-top) env(safe-area-inset-right)
    env(safe-area-inset-bottom) env(safe-area-inset-left);`;
  const { paddingLeft, paddingTop, paddingRight, paddingBottom } = getComputedStyle(probe);
  const { left, top, right, bottom } = canvas.getBoundingClientRect();
  const gaps = [left, top, innerWidth - right, innerHeight - bottom];
  const insets = [paddingLeft, paddingTop, paddingRight, paddingBottom]
    .map((padding, side) => Math.max(0, parseFloat(padding) - Math.max(0, gaps[side])));
  probe.remove();
  return insets;
}
