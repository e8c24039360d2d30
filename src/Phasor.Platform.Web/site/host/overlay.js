// What lies over the canvas: the loading bar, messages and buttons. Text only ever goes in as text.

const Style = `
  :host { position: absolute; pointer-events: none; font: 16px/1.5 system-ui, sans-serif; color: #fff; text-align: left; }
  [hidden] { display: none !important; }
  .bar { position: absolute; left: 30%; bottom: 12%; width: 40%; height: 6px; border-radius: 3px; background: #8886; }
  .bar::before { content: 'Loading'; position: absolute; inset: auto 0 14px; color: #aaa; font-size: 14px; text-align: center;
    animation: pulse 1s infinite alternate; }
  .bar div { width: 0; height: 100%; border-radius: inherit; background: #4db8ff; transition: width 0.15s; }
  @keyframes pulse { to { opacity: 0.6; } }
  .panel { position: absolute; inset: 0; display: flex; overflow: auto; padding: 16px; background: #12162bf2; pointer-events: auto; }
  .panel > div { margin: auto; max-width: min(46em, 100%); }
  dialog { max-width: min(32em, 85vw); padding: 1.5em; border: 1px solid #fff5; border-radius: 8px; background: #12162b; color: inherit;
    pointer-events: auto; }
  h1 { margin: 0 0 0.4em; font-size: 1.25em; }
  p, pre { margin: 0 0 1em; white-space: pre-wrap; overflow-wrap: anywhere; }
  pre { font-size: 13px; color: #b9c2e6; }
  .tray { position: absolute; inset: 8px 8px auto; display: flex; flex-wrap: wrap; justify-content: center; gap: 6px; }
  .buttons { display: flex; flex-wrap: wrap; gap: 6px; margin-top: 1em; }
  button { padding: 0.4em 1em; border: 1px solid #fff5; border-radius: 6px; background: #262d52; color: inherit; font: inherit;
    cursor: pointer; pointer-events: auto; }
  button:hover { background: #3a4478; }
  .tray button { font-size: 13px; }
`;

/** The newest files that a game has written have a button each. */
const MaxFileButtons = 5;

/** The part of the loading bar that stands for .NET itself. */
const RuntimeShare = 0.7;

export class Overlay {
  #display;
  #fill = element('div');
  #bar = element('div', { className: 'bar', role: 'progressbar', ariaLabel: 'Loading' }, this.#fill);
  #panel = element('div', { className: 'panel', hidden: true });
  #files = element('div', { style: 'display: contents' });
  #tray = element('div', { className: 'tray' }, this.#files);
  #shown = 0;
  #isLoadingAssets = false;

  /** @param {import('./display.js').Display} display */
  constructor(display) {
    this.#display = display;
    const host = element('div');
    host.attachShadow({ mode: 'open' }).append(element('style', { textContent: Style }), this.#bar, this.#panel, this.#tray);
    display.cover(host);
    document.getElementById('phasor-loading')?.remove();
    this.#state = 'loading';
  }

  /** A page's own script or a test can follow this on the canvas, as `data-phasor`. */
  get #state() {
    return this.#display.canvas.dataset.phasor;
  }

  set #state(state) {
    this.#display.canvas.dataset.phasor = state;
    this.#bar.hidden = state !== 'loading';
  }

  /**
   * What is left of the bar stands for what is left to come. So it never goes back, and still moves when more turns out to be needed.
   * @param {number} share Of the outstanding bytes: of .NET at first, and then of the first scene's assets.
   */
  advanceProgress(share) {
    const end = this.#isLoadingAssets ? 1 : RuntimeShare;
    this.#showProgress(this.#shown + (end - this.#shown) * share);
  }

  showLoadingAssets() {
    this.#isLoadingAssets = true;
    this.#showProgress(RuntimeShare);
  }

  /** @param {number} share */
  #showProgress(share) {
    this.#shown = share;
    this.#fill.style.width = `${100 * share}%`;
    this.#bar.ariaValueNow = String(Math.round(100 * share));
  }

  showGame() {
    this.#state = 'running';
  }

  /** The last frame stays in view. */
  showEnd() {
    if (this.#state === 'failed' || !this.#panel.hidden) {
      return;
    }
    this.#state = 'ended';
    this.#tray.append(reloadButton('Play again'));
  }

  /**
   * @param {string} summary
   * @param {string} [details]
   */
  showFailure(summary, details = '') {
    console.error(details || summary);
    if (this.#state === 'failed') {
      return;
    }

    const heading = this.#state === 'running' ? 'The game has stopped' : 'The game could not start';
    this.#state = 'failed';
    this.#showPanel(
      'alert',
      element('h1', { textContent: heading }),
      element('p', { textContent: summary }),
      element('details', { hidden: !details }, element('summary', { textContent: 'Details' }), element('pre', { textContent: details })),
      element('div', { className: 'buttons' }, reloadButton('Reload'), this.#files));
  }

  /**
   * @param {string} text What a program printed that started no game.
   * @param {boolean} isError
   */
  showOutput(text, isError) {
    if (this.#state !== 'failed') {
      this.#state = isError ? 'failed' : 'ended';
      this.#showPanel(isError ? 'alert' : 'status', element('pre', { textContent: text }));
    }
  }

  /** @param {string} text Something that went wrong without ending the game. It stays until it is clicked. */
  showWarning(text) {
    console.warn(text);
    const note = element('button', { textContent: text, role: 'alert', style: 'max-width: 30em', onclick: () => note.remove() });
    this.#tray.append(note);
    return note;
  }

  /** @param {import('./written-files.js').WrittenFile[]} files */
  offerFiles(files) {
    this.#files.replaceChildren(...files.slice(-MaxFileButtons).map(file => element('button', {
      textContent: `Download ${file.name}`,
      // The game keeps the keyboard.
      onmousedown: event => event.preventDefault(),
      onclick: () => save(file),
    })));
  }

  /**
   * Shows a message box.
   * @param {string} title
   * @param {string} text
   * @param {string[]} labels
   * @returns {Promise<number>} The index of the button that was pressed, or -1.
   */
  ask(title, text, labels) {
    const buttons = labels.map((label, index) => element('button', { textContent: label, onclick: () => dialog.close(String(index)) }));
    const dialog = element(
      'dialog',
      { ariaLabel: title },
      element('h1', { textContent: title }),
      element('p', { textContent: text }),
      element('div', { className: 'buttons' }, ...buttons));
    this.#panel.after(dialog);
    dialog.showModal();
    return new Promise(resolve => {
      dialog.onclose = () => {
        dialog.remove();
        resolve(Number(dialog.returnValue || -1));
      };
    });
  }

  /**
   * @param {string} label
   * @returns {Promise<File>}
   */
  askForFile(label) {
    return new Promise(resolve => {
      const input = element('input', { type: 'file', hidden: true });
      input.onchange = () => {
        if (input.files?.length) {
          this.#panel.hidden = true;
          resolve(input.files[0]);
        }
      };
      this.#showPanel('dialog', input, element('button', { textContent: label, onclick: () => input.click() }));
    });
  }

  /**
   * @param {string} role
   * @param {Node[]} contents
   */
  #showPanel(role, ...contents) {
    this.#panel.replaceChildren(element('div', { role }, ...contents));
    this.#panel.hidden = false;
  }
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>> & { style?: string }} [properties]
 * @param {Node[]} children
 */
function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/** @param {string} label */
function reloadButton(label) {
  return element('button', { textContent: label, onclick: () => location.reload() });
}

/** @param {import('./written-files.js').WrittenFile} file */
function save(file) {
  const link = element('a', { download: file.name, href: URL.createObjectURL(new Blob([file.read()])) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
