// The canvas: its size in device pixels, full screen, and its WebGL context.
import { EventKind } from './events.js';
import { SafeArea } from './safe-area.js';

export const NoWebGL = 'This game needs WebGL 2, which this browser does not offer. '
  + 'Update the browser, or turn on hardware acceleration in its settings.';

const FillScreen = 'position: fixed; inset: 0; width: 100%; height: 100%; max-width: none; max-height: none; margin: 0;';

export class Display {
  canvas;

  /** Whether the game has the page to itself. */
  #ownsPage;

  /** @type {HTMLElement | undefined} */
  #cover;

  /** @type {ResizeObserverEntry | undefined} */
  #box;

  /** The canvas's own style, while it is stretched over the screen. @type {string | undefined} */
  #styleInPage;

  /** Whether the canvas may have changed. Asking the browser for its sizes is too slow for every frame. */
  #isStale = true;

  #reported = { width: -1, height: -1, scale: 0, isFullScreen: false };
  #reportedInsets = '0,0,0,0';
  #safeArea = new SafeArea(() => this.#isStale = true);

  /** What goes before the name of each cursor that the game has given an image. @type {Map<string, string>} */
  #cursorImages = new Map();
  #cursor = 'default';

  /** @param {HTMLCanvasElement | undefined} canvas */
  constructor(canvas) {
    if (canvas !== undefined && !(canvas instanceof HTMLCanvasElement && canvas.isConnected)) {
      throw new Error('The "canvas" that start() was given is not a canvas element on the page.');
    }

    this.#ownsPage = !canvas;
    this.canvas = canvas ?? document.body.appendChild(document.createElement('canvas'));
    this.canvas.style.cssText += `${this.#ownsPage ? FillScreen : ''} outline: none; touch-action: none; user-select: none;
      -webkit-user-select: none; -webkit-touch-callout: none; -webkit-tap-highlight-color: transparent;`;
    this.canvas.tabIndex = 0;

    new ResizeObserver(([box]) => {
      this.#box = box;
      this.#isStale = true;
      this.#placeCover();
    }).observe(this.canvas);
    addEventListener('resize', () => this.#placeCover());
    document.addEventListener('fullscreenchange', () => this.#followFullScreen());
  }

  /** Says so before anything is downloaded, where the browser is plainly too old. */
  static checkSupport() {
    if (!globalThis.WebGL2RenderingContext) {
      throw new Error(NoWebGL);
    }
    if (!globalThis.WebAssembly) {
      throw new Error('This game needs WebAssembly, which is turned off in this browser.');
    }
  }

  /** Where the picture starts within the canvas element, which may have padding. */
  get origin() {
    return this.#box?.contentRect ?? { left: 0, top: 0 };
  }

  get #isFullScreen() {
    return this.#styleInPage !== undefined;
  }

  /** @param {HTMLElement} cover Is kept exactly over the canvas. */
  cover(cover) {
    this.#cover = cover;
    this.canvas.after(cover);
    this.#placeCover();
  }

  /**
   * @param {string} title
   * @param {number} width The game's own size, which a canvas has if its page gives it none.
   * @param {number} height
   * @param {boolean} isTransparent
   */
  open(title, width, height, isTransparent) {
    const { canvas } = this;
    if (this.#ownsPage) {
      document.title = title;
    } else {
      this.#fixNaturalSize(canvas.hasAttribute('width') ? canvas.width : width, canvas.hasAttribute('height') ? canvas.height : height);
    }
    canvas.ariaLabel ??= title;

    // The game draws into a texture and copies that here, so multisampling would only cost time.
    return canvas.getContext('webgl2', { alpha: isTransparent, antialias: false, depth: false, stencil: false });
  }

  /** @param {string} title A page that only has the game in it keeps its own. */
  setTitle(title) {
    this.canvas.ariaLabel = title;
    if (this.#ownsPage) {
      document.title = title;
    }
  }

  /** @param {string} href A page that only has the game in it keeps its own icon. */
  setIcon(href) {
    if (this.#ownsPage) {
      document.querySelector('link[rel~=icon]')?.remove();
      document.head.append(Object.assign(document.createElement('link'), { rel: 'icon', href }));
    }
  }

  /** @param {string} name */
  setCursor(name) {
    this.#cursor = name;
    this.canvas.style.cursor = (this.#cursorImages.get(name) ?? '') + name;
  }

  /**
   * @param {string} name
   * @param {string} image
   */
  setCursorImage(name, image) {
    this.#cursorImages.set(name, image);
    this.setCursor(this.#cursor);
  }

  /**
   * Gives the canvas a pixel for each of the display's that it covers. That clears it, so it is done just before a frame.
   * @param {import('./events.js').EventQueue} events
   */
  measure(events) {
    const scale = devicePixelRatio;
    if (!this.#isStale && scale === this.#reported.scale) {
      return;
    }

    this.#isStale = false;
    const insets = this.#safeArea.measure(this.canvas);
    if (insets.join() !== this.#reportedInsets) {
      this.#reportedInsets = insets.join();
      events.add(EventKind.SafeAreaChanged, 0, 0, 0, 0, ...insets);
    }

    const exact = this.#box?.devicePixelContentBoxSize?.[0];
    const width = toPixels((this.#box?.contentRect.width ?? 0) * scale, exact?.inlineSize);
    const height = toPixels((this.#box?.contentRect.height ?? 0) * scale, exact?.blockSize);
    const isFullScreen = this.#isFullScreen;
    const known = this.#reported;
    if (width === known.width && height === known.height && scale === known.scale && isFullScreen === known.isFullScreen) {
      return;
    }

    this.#reported = { width, height, scale, isFullScreen };
    if (width > 0 && height > 0) {
      this.canvas.width = width;
      this.canvas.height = height;
    }
    events.add(EventKind.WindowChanged, Number(isFullScreen), scale, 0, 0, width / scale, height / scale);
  }

  /** The whole page goes full screen, because with the canvas alone, messages could not be seen and text could not be typed. */
  async enterFullScreen() {
    if (!document.fullscreenEnabled) {
      throw new Error('This browser does not allow it, or the iframe lacks allow="fullscreen".');
    }
    await document.documentElement.requestFullscreen({ navigationUI: 'hide' });
  }

  leaveFullScreen() {
    if (this.#isFullScreen) {
      document.exitFullscreen().catch(() => { /* The player has just left it. */ });
    }
  }

  /**
   * A canvas is as large as its pixels unless CSS says otherwise, so on a dense display it would grow with every frame.
   * @param {number} width
   * @param {number} height
   */
  #fixNaturalSize(width, height) {
    const { style } = this.canvas;
    if (getComputedStyle(this.canvas).aspectRatio.startsWith('auto')) {
      style.aspectRatio = `${width} / ${height}`;
    }
    style.contain = 'size';
    style.containIntrinsicSize = `${width}px ${height}px`;
  }

  #followFullScreen() {
    this.#isStale = true;
    const { style } = this.canvas;
    if (document.fullscreenElement === document.documentElement) {
      this.#styleInPage ??= style.cssText;
      style.cssText += `${FillScreen} z-index: 2147483646; border: 0; padding: 0; background: #000;`;
    } else if (this.#styleInPage !== undefined) {
      const { cursor } = style;
      style.cssText = this.#styleInPage;
      style.cursor = cursor;
      this.#styleInPage = undefined;
    }
    this.#placeCover();
  }

  #placeCover() {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = this.canvas;
    const { position, zIndex } = getComputedStyle(this.canvas);
    this.#cover?.setAttribute('style', `position: ${position === 'fixed' ? 'fixed' : 'absolute'}; z-index: ${zIndex};
      left: ${offsetLeft}px; top: ${offsetTop}px; width: ${offsetWidth}px; height: ${offsetHeight}px;`);
  }
}

/**
 * The browser's own count avoids a blur where the size is not whole, but is missing in some, and wrong for an emulated phone.
 * @param {number} estimate
 * @param {number | undefined} exact
 */
function toPixels(estimate, exact) {
  return exact !== undefined && Math.abs(exact - estimate) < 1 ? exact : Math.round(estimate);
}
