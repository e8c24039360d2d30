// Has HarfBuzz draw a glyph, and notes its callbacks as the steps that HarfBuzzFont.cs plays.
import { placeBitmap } from './harfbuzz-bitmaps.js';

const Step = {
  MoveTo: 0, LineTo: 1, QuadraticTo: 2, CubicTo: 3, PushTransform: 4, PopTransform: 5, PushClip: 6, PopClip: 7, Fill: 8, Gradient: 9,
  Image: 10, PushGroup: 11, PopGroup: 12,
};
const Gradient = { Linear: 0, Radial: 1, Sweep: 2 };
const MostNumbers = 1 << 18;
const OpaqueBlack = 0xFF;

/** @param {import('./harfbuzz.js').HarfBuzz} harfBuzz */
export function createRecorder(harfBuzz) {
  const { calls } = harfBuzz;

  /** @type {number[]} */
  const steps = [];

  /** @param {number[]} numbers */
  const add = (...numbers) => {
    if (steps.length < MostNumbers) {
      steps.push(...numbers);
    }
  };

  /** @type {(kind: number, line: number, ...points: number[]) => void} */
  const addGradient = (kind, line, ...points) => {
    const total = calls.hb_color_line_get_color_stops(line, 0, 0, 0);
    add(Step.Gradient, kind, calls.hb_color_line_get_extend(line), ...points, total);

    // A count, and then hb_color_stop_t: an offset, whether it is the foreground, and a colour.
    const at = harfBuzz.scratch(16);
    for (let index = 0; index < total; index++) {
      harfBuzz.view.setInt32(at, 1, true);
      calls.hb_color_line_get_color_stops(line, index, at, at + 4);
      add(harfBuzz.view.getFloat32(at + 4, true), harfBuzz.view.getInt32(at + 8, true), harfBuzz.view.getUint32(at + 12, true));
    }
  };

  /**
   * Every callback has two pointers before its own parameters, and one after them.
   * @type {(set: string, target: number, types: string, callback: (...numbers: number[]) => void) => void}
   */
  const on = (set, target, types, callback) => {
    const pointer = addToTable(harfBuzz.table, `ii${types}i`, (...numbers) => callback(...numbers.slice(2, -1)));
    calls[set](target, pointer, 0, 0);
  };

  const draw = calls.hb_draw_funcs_create();
  on('hb_draw_funcs_set_move_to_func', draw, 'iff', (_, ...points) => add(Step.MoveTo, ...points));
  on('hb_draw_funcs_set_line_to_func', draw, 'iff', (_, ...points) => add(Step.LineTo, ...points));
  on('hb_draw_funcs_set_quadratic_to_func', draw, 'iffff', (_, ...points) => add(Step.QuadraticTo, ...points));
  on('hb_draw_funcs_set_cubic_to_func', draw, 'iffffff', (_, ...points) => add(Step.CubicTo, ...points));

  const paint = calls.hb_paint_funcs_create();
  on('hb_paint_funcs_set_push_transform_func', paint, 'ffffff', (...matrix) => add(Step.PushTransform, ...matrix));
  on('hb_paint_funcs_set_pop_transform_func', paint, '', () => add(Step.PopTransform));
  on('hb_paint_funcs_set_push_clip_glyph_func', paint, 'ii', (glyph, font) => {
    calls.hb_font_draw_glyph(font, glyph, draw, 0);
    add(Step.PushClip);
  });
  on('hb_paint_funcs_set_push_clip_rectangle_func', paint, 'ffff', (left, bottom, right, top) =>
    add(Step.MoveTo, left, bottom, Step.LineTo, right, bottom, Step.LineTo, right, top, Step.LineTo, left, top, Step.PushClip));
  on('hb_paint_funcs_set_pop_clip_func', paint, '', () => add(Step.PopClip));
  on('hb_paint_funcs_set_color_func', paint, 'ii', (isForeground, color) => add(Step.Fill, isForeground, color >>> 0));
  on('hb_paint_funcs_set_linear_gradient_func', paint, 'iffffff', (line, ...points) => addGradient(Gradient.Linear, line, ...points));
  on('hb_paint_funcs_set_radial_gradient_func', paint, 'iffffff', (line, x0, y0, r0, x1, y1, r1) =>
    addGradient(Gradient.Radial, line, x0, y0, x1, y1, r0, r1));
  on('hb_paint_funcs_set_sweep_gradient_func', paint, 'iffff', (line, ...arc) => addGradient(Gradient.Sweep, line, ...arc, 0, 0));
  on('hb_paint_funcs_set_push_group_func', paint, '', () => add(Step.PushGroup));
  on('hb_paint_funcs_set_pop_group_func', paint, 'i', mode => add(Step.PopGroup, mode));

  return {
    /** A pointer to `free`, for HarfBuzz to call when it is done with a file. */
    freePointer: addToTable(harfBuzz.table, 'i', calls.free),

    /** @type {(font: number, glyph: number, inColor: boolean) => number[]} */
    record(font, glyph, inColor) {
      steps.length = 0;
      if (!inColor) {
        calls.hb_font_draw_glyph(font, glyph, draw, 0);
      } else if (!calls.hb_font_paint_glyph_or_fail(font, glyph, paint, 0, 0, OpaqueBlack)) {
        const box = placeBitmap(harfBuzz, font, glyph);
        steps.length = 0;
        add(...box ? [Step.Image, ...box] : []);
      }
      return steps;
    },
  };
}

/**
 * Makes a C function pointer. A table holds only WebAssembly's functions, so the callback goes through a module that does nothing but
 * import and export it.
 * @param {WebAssembly.Table} table
 * @param {string} parameters An i for each integer, and an f for each float.
 * @param {(...numbers: number[]) => void} callback
 */
function addToTable(table, parameters, callback) {
  /** @param {number[]} items */
  const counted = items => [items.length, ...items];
  const types = counted([...parameters].map(letter => letter === 'f' ? 0x7D : 0x7F));
  const name = counted(['f'.charCodeAt(0)]);
  const header = [0, 0x61, 0x73, 0x6D, 1, 0, 0, 0];
  const typeSection = [1, ...counted([1, 0x60, ...types, 0])];
  const importSection = [2, ...counted([1, ...name, ...name, 0, 0])];
  const exportSection = [7, ...counted([1, ...name, 0, 0])];
  const module = new WebAssembly.Module(new Uint8Array([...header, ...typeSection, ...importSection, ...exportSection]));
  return table.grow(1, new WebAssembly.Instance(module, { f: { f: callback } }).exports.f);
}
