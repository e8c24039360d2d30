// Times any game in Chromium in the same way: it is handed its frames one by one, and nothing that it draws is rasterised.

/** Runs in the page, before its own scripts. */
function takeOverFrames() {
  /** @type {FrameRequestCallback[]} */
  let waiting = [];
  let time = 0;
  window.requestAnimationFrame = callback => waiting.push(callback);

  /** @type {WebGLRenderingContext | undefined} */
  let drawnIn;
  for (const { prototype } of /** @type {any[]} */ ([WebGLRenderingContext, WebGL2RenderingContext])) {
    for (const [name, countAt] of Object.entries({ drawElements: 1, drawArrays: 2, drawArraysInstanced: 2, drawElementsInstanced: 1 })) {
      const draw = prototype[name];
      prototype[name] = function (/** @type {number[]} */ ...args) {
        drawnIn = this;
        args[countAt] = 0;
        draw.apply(this, args);
      };
    }

    // Nor is anything cleared or copied.
    const { scissor } = prototype;
    prototype.scissor = function () {
      scissor.call(this, 0, 0, 0, 0);
    };
  }

  /** @type {{ Garbage: { Bytes(): number } } | undefined} */
  let exports;
  Object.assign(window, {
    /** @param {number} count */
    runFrames(count) {
      for (let frame = 0; frame < count; frame++) {
        const due = waiting;
        waiting = [];
        time += 1000 / 60;
        due.forEach(callback => callback(time));
      }
    },

    // So that the driver's work on one frame does not slow the next.
    drain: () => drawnIn?.readPixels(0, 0, 1, 1, drawnIn.RGBA, drawnIn.UNSIGNED_BYTE, new Uint8Array(4)),

    async garbage() {
      const runtime = /** @type {any} */ (window).getDotnetRuntime?.(0);
      exports ??= await runtime?.getAssemblyExports(runtime.getConfig().mainAssemblyName);
      return exports?.Garbage.Bytes() ?? NaN;
    },
  });
}

/**
 * Opens a game, and runs it until its canvas says that it is running.
 * @param {import('playwright-core').Browser} browser
 * @param {string} url
 */
export async function open(browser, url) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await page.addInitScript(takeOverFrames);
  await page.goto(url);
  for (let state = 'loading'; state !== 'running';) {
    state = await page.evaluate('runFrames(1), document.querySelector("canvas")?.dataset.phasor');
    if (state === 'failed') {
      throw new Error(`${url} failed: ${await page.getByRole('alert').innerText()}`);
    }
  }
  return page;
}

/**
 * @param {import('playwright-core').Page} page
 * @param {{ warmUp?: number, samples: number, batch: number }} frames The interpreter optimises a method after a thousand calls.
 * @returns The milliseconds of the page's thread for a frame, and the bytes that .NET allocated in one.
 */
export async function measure(page, { warmUp = 1100, samples, batch }) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const threadTime = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(metric => metric.name === 'ThreadTime')?.value ?? NaN);
  };

  /** @param {number} count */
  const time = async count => {
    const start = await threadTime();
    await session.send('Runtime.evaluate', { expression: `runFrames(${count})` });
    const spent = await threadTime() - start;
    await page.evaluate('drain()');
    return spent;
  };

  for (let done = 0; done < warmUp; done += 50) {
    await time(50);
  }

  const times = [];
  const bytes = [];
  for (let sample = 0; sample < samples; sample++) {
    const before = Number(await page.evaluate('garbage()'));
    times.push(await time(batch) / batch);
    bytes.push((Number(await page.evaluate('garbage()')) - before) / batch);
  }

  // The median, since .NET allocates a method's strings whenever it compiles that again.
  times.sort((a, b) => a - b);
  bytes.sort((a, b) => a - b);
  return { fastest: times[0], median: times[samples >> 1], bytes: bytes[samples >> 1] };
}
