// This build of HarfBuzz finds the PNG of a bitmap emoji, but does not say where it goes. That stands just before it in the font.

const Cblc = 0x43424C43;
const Sbix = 0x73626978;
const PngType = 0x706E6720;

/**
 * @param {import('./harfbuzz.js').HarfBuzz} harfBuzz
 * @param {number} font
 * @param {number} glyph
 * @returns {number[] | null} Its left, top, width and negative height in the font's units, as on the desktop; or null if it is no bitmap.
 */
export function placeBitmap(harfBuzz, font, glyph) {
  const { calls } = harfBuzz;
  const blob = calls.hb_ot_color_glyph_reference_png(font, glyph);
  const length = calls.hb_blob_get_length(blob);
  const png = calls.hb_blob_get_data(blob, 0) >>> 0;
  calls.hb_blob_destroy(blob);
  if (length < 24) {
    return null;
  }

  const face = calls.hb_font_get_face(font);
  const isSbix = harfBuzz.view.getUint32(png - 4) === PngType;
  const scale = calls.hb_face_get_upem(face) / largestStrike(harfBuzz, face, isSbix);
  const { view } = harfBuzz;
  const width = view.getUint32(png + 16);
  const height = view.getUint32(png + 20);

  // CBDT's metrics have five or eight bytes, of which the first are the height and the width. A length follows them.
  const metrics = view.getUint8(png - 9) === height && view.getUint8(png - 8) === width ? png - 9 : png - 12;
  const box = isSbix
    ? [view.getInt16(png - 8), view.getInt16(png - 6) + height, width, -height]
    : [view.getInt8(metrics + 2), view.getInt8(metrics + 3), view.getUint8(metrics + 1), -view.getUint8(metrics)];
  return Number.isFinite(scale) ? box.map(side => Math.round(side * scale)) : null;
}

/**
 * The pixels in an em of the bitmaps that HarfBuzz chooses, or 0.
 * @param {import('./harfbuzz.js').HarfBuzz} harfBuzz
 * @param {number} face
 * @param {boolean} isSbix
 */
function largestStrike(harfBuzz, face, isSbix) {
  const { calls } = harfBuzz;
  const blob = calls.hb_face_reference_table(face, isSbix ? Sbix : Cblc);
  const start = calls.hb_blob_get_data(blob, 0) >>> 0;
  const length = calls.hb_blob_get_length(blob);
  calls.hb_blob_destroy(blob);

  const table = new DataView(harfBuzz.bytes.buffer, start, length);
  const recordSize = isSbix ? 4 : 48;
  const end = length < 8 ? 0 : Math.min(length, 8 + recordSize * table.getUint32(4));
  let largest = 0;
  for (let record = 8; record + recordSize <= end; record += recordSize) {
    if (!isSbix) {
      largest = Math.max(largest, table.getUint8(record + 44));
    } else if (table.getUint32(record) + 2 <= length) {
      largest = Math.max(largest, table.getUint16(table.getUint32(record)));
    }
  }
  return largest;
}
