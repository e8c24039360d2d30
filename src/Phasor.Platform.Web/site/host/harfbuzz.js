// The functions that WebShaper.cs imports. HarfBuzz is a WebAssembly module with a memory of its own, so all is copied to and fro.
import { createRecorder } from './harfbuzz-drawing.js';

const PageBytes = 65_536;
const ReadOnlyMemory = 1;
const LeftToRight = 4;
const RightToLeft = 5;

/** @typedef {Record<string, (...numbers: number[]) => number>} HarfBuzzCalls */

/** HarfBuzz's functions and memory. */
export class HarfBuzz {
  #memory;
  #bytes = new Uint8Array(0);
  #view = new DataView(new ArrayBuffer(0));
  #scratch = 0;
  #scratchSize = 0;

  /** @param {WebAssembly.Exports} exports */
  constructor(exports) {
    this.calls = /** @type {HarfBuzzCalls} */ (exports);
    this.table = /** @type {WebAssembly.Table} */ (exports.__indirect_function_table);
    this.#memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  }

  /** @param {import('./downloads.js').Downloads} downloads */
  static async load(downloads) {
    const fail = () => {
      throw new Error('HarfBuzz has stopped.');
    };

    const { instance } = await WebAssembly.instantiate(await downloads.get(new URL('harfbuzz.wasm', import.meta.url)), {
      wasi_snapshot_preview1: { proc_exit: fail },
      env: {
        _abort_js: fail,
        _emscripten_runtime_keepalive_clear: () => {},
        _setitimer_js: () => 0,
        emscripten_resize_heap: (/** @type {number} */ size) => harfBuzz.#grow(size >>> 0),
      },
    });

    /** @type {HarfBuzz} */
    const harfBuzz = new HarfBuzz(instance.exports);
    harfBuzz.calls.__wasm_call_ctors();
    return harfBuzz;
  }

  /** Any call may grow the memory, which empties the views that were taken before. */
  get bytes() {
    if (this.#bytes.length === 0) {
      this.#bytes = new Uint8Array(this.#memory.buffer);
      this.#view = new DataView(this.#memory.buffer);
    }
    return this.#bytes;
  }

  get view() {
    return this.bytes && this.#view;
  }

  /** @param {number} size */
  allocate(size) {
    const address = this.calls.malloc(Math.max(1, size)) >>> 0;
    if (address === 0) {
      throw new Error(`There is no memory left for ${size} bytes of a font.`);
    }
    return address;
  }

  /**
   * Memory to pass arguments in, until it is next asked for.
   * @param {number} size
   */
  scratch(size) {
    if (size > this.#scratchSize) {
      this.calls.free(this.#scratch);
      this.#scratchSize = 2 * size;
      this.#scratch = this.allocate(this.#scratchSize);
    }
    return this.#scratch;
  }

  /** @param {number} size */
  #grow(size) {
    try {
      this.#memory.grow(Math.ceil((size - this.#memory.buffer.byteLength) / PageBytes) + 16);
      return 1;
    } catch {
      return 0;
    }
  }
}

/**
 * @param {HarfBuzz} harfBuzz
 * @param {import('./dotnet.js').Runtime} runtime
 */
export function bindHarfBuzz(harfBuzz, runtime) {
  const { calls } = harfBuzz;
  const recorder = createRecorder(harfBuzz);

  /** @type {(from: number, length: number, to: number) => number} */
  const copyIn = (from, length, to) => {
    harfBuzz.bytes.set(runtime.localHeapViewU8().subarray(from >>> 0, (from >>> 0) + length), to);
    return to;
  };

  return {
    shape: bindShape(harfBuzz, runtime),
    closeFace: calls.hb_face_destroy,
    closeFont: calls.hb_font_destroy,

    /** @type {(file: number, length: number, index: number) => number} */
    openFace(file, length, index) {
      const copy = copyIn(file, length, harfBuzz.allocate(length));
      const blob = calls.hb_blob_create(copy, length, ReadOnlyMemory, copy, recorder.freePointer);
      const face = calls.hb_face_create(blob, index);
      calls.hb_blob_destroy(blob);
      return face;
    },

    /** @type {(face: number, variations: number, count: number) => number} */
    openFont(face, variations, count) {
      const font = calls.hb_font_create(face);
      calls.hb_font_set_variations(font, copyIn(variations, 8 * count, harfBuzz.scratch(8 * count)), count);
      return font;
    },

    /** @param {string} tag */
    findLanguage(tag) {
      const letters = new TextEncoder().encode(tag);
      const address = harfBuzz.scratch(letters.length);
      harfBuzz.bytes.set(letters, address);
      return calls.hb_language_from_string(address, letters.length);
    },

    /** @type {(font: number, glyph: number, inColor: boolean, into: number, capacity: number) => number} */
    record(font, glyph, inColor, into, capacity) {
      const steps = recorder.record(font, glyph, inColor);
      if (steps.length <= capacity) {
        new Float64Array(runtime.localHeapViewU8().buffer, into >>> 0, steps.length).set(steps);
      }
      return steps.length;
    },

    /** @type {(font: number, glyph: number, into: number, capacity: number) => number} */
    readPng(font, glyph, into, capacity) {
      const blob = calls.hb_ot_color_glyph_reference_png(font, glyph);
      const length = calls.hb_blob_get_length(blob);
      const start = calls.hb_blob_get_data(blob, 0) >>> 0;
      if (length <= capacity) {
        runtime.localHeapViewU8().set(harfBuzz.bytes.subarray(start, start + length), into >>> 0);
      }
      calls.hb_blob_destroy(blob);
      return length;
    },
  };
}

/**
 * @param {HarfBuzz} harfBuzz
 * @param {import('./dotnet.js').Runtime} runtime
 * @returns {(font: number, run: number, into: number, capacity: number) => number}
 */
function bindShape(harfBuzz, runtime) {
  const { calls } = harfBuzz;
  const buffer = calls.hb_buffer_create();

  return (font, run, into, capacity) => {
    const ints = runtime.localHeapViewI32();
    const floats = runtime.localHeapViewF32();
    const [text, contextLength, start, length, script, isRightToLeft, language, settings, count] = ints.subarray(run >>> 2);

    // hb_feature_t is a tag, a value and the range that it holds for. The text follows those.
    const features = harfBuzz.scratch(16 * count + 2 * contextLength);
    for (let i = 0; i < count; i++) {
      harfBuzz.view.setInt32(features + 16 * i, ints[(settings >>> 2) + 2 * i], true);
      harfBuzz.view.setInt32(features + 16 * i + 4, Math.max(0, floats[(settings >>> 2) + 2 * i + 1]), true);
      harfBuzz.view.setInt32(features + 16 * i + 8, 0, true);
      harfBuzz.view.setInt32(features + 16 * i + 12, -1, true);
    }
    harfBuzz.bytes.set(runtime.localHeapViewU8().subarray(text >>> 0, (text >>> 0) + 2 * contextLength), features + 16 * count);

    calls.hb_buffer_clear_contents(buffer);
    calls.hb_buffer_add_utf16(buffer, features + 16 * count, contextLength, start, length);
    calls.hb_buffer_set_direction(buffer, isRightToLeft ? RightToLeft : LeftToRight);
    calls.hb_buffer_set_script(buffer, script);
    calls.hb_buffer_set_language(buffer, language);
    calls.hb_shape(font, buffer, features, count);

    // hb_glyph_info_t, hb_glyph_position_t and ShapedGlyph each have five numbers.
    const glyphs = calls.hb_buffer_get_length(buffer);
    const infos = calls.hb_buffer_get_glyph_infos(buffer, 0) >>> 0;
    const places = calls.hb_buffer_get_glyph_positions(buffer, 0) >>> 0;
    const { view } = harfBuzz;
    for (let i = 0, at = into >>> 2; i < glyphs && glyphs <= capacity; i++, at += 5) {
      ints[at] = view.getInt32(infos + 20 * i, true);
      ints[at + 1] = view.getInt32(infos + 20 * i + 8, true);
      floats[at + 2] = view.getInt32(places + 20 * i, true);
      floats[at + 3] = view.getInt32(places + 20 * i + 8, true);
      floats[at + 4] = view.getInt32(places + 20 * i + 12, true);
    }
    return glyphs;
  };
}
