"""Writes the fonts in this folder, which are Phasor's own. It needs Debian's python3-fonttools."""
import struct
import zlib
from pathlib import Path

from fontTools.colorLib.builder import buildCOLR, buildCPAL
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import newTable
from fontTools.ttLib.tables import sbixGlyph, sbixStrike
from fontTools.ttLib.tables.TupleVariation import TupleVariation
from fontTools.ttLib.tables.otTables import CompositeMode, PaintFormat


def outline(*points):
    pen = TTGlyphPen(None)
    if points:
        pen.moveTo(points[0])
        for point in points[1:]:
            pen.lineTo(point)
        pen.closePath()
    return pen.glyph()


def box(left, bottom, right, top):
    return outline((left, bottom), (left, top), (right, top), (right, bottom))


def start(name, glyphs, characters):
    glyphs = {".notdef": outline(), **glyphs}
    font = FontBuilder(1000)
    font.updateHead(created=3_000_000_000, modified=3_000_000_000)
    font.font.recalcTimestamp = False
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap({ord(character): glyph for character, glyph in characters.items()})
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics({key: (1000, getattr(glyph, "xMin", 0)) for key, glyph in glyphs.items()})
    font.setupHorizontalHeader(ascent=1000, descent=0)
    font.setupNameTable({"familyName": name, "styleName": "Regular"})
    font.setupOS2(usWinAscent=1000)
    font.setupPost()
    return font


def thin_by_default():
    """Its "I" is a bar as wide as its weight, in thousandths of the font size. Left alone, the weight is 100."""
    font = start("Thin By Default", {"I": box(0, 0, 100, 1000)}, {"I": "I"})
    font.setupFvar([("wght", 100, 100, 900, "Weight")], [])
    font.setupGvar({"I": [TupleVariation({"wght": (0, 1, 1)}, [(0, 0), (0, 0), (800, 0), (800, 0)] + [(0, 0)] * 4)]})
    return font


def paints():
    """From "A" on, a colour glyph for each kind of paint, each way to extend a gradient and each blend mode."""
    def solid(color, alpha=1):
        return {"Format": PaintFormat.PaintSolid, "PaletteIndex": color, "Alpha": alpha}

    def filled(glyph, paint):
        return {"Format": PaintFormat.PaintGlyph, "Glyph": glyph, "Paint": paint}

    layers = [filled("square", solid(0xFFFF)), filled("square", filled("triangle", solid(0)))]
    for extend in ("pad", "repeat", "reflect"):
        line = {"Extend": extend, "ColorStop": [(0.2, 0), (0.8, 2), (0.5, 1)]}
        for kind, shape in (
            (PaintFormat.PaintLinearGradient, dict(x0=300, y0=300, x1=700, y1=400, x2=100, y2=900)),
            (PaintFormat.PaintRadialGradient, dict(x0=400, y0=400, r0=50, x1=500, y1=500, r1=400)),
            (PaintFormat.PaintSweepGradient, dict(centerX=500, centerY=500, startAngle=30, endAngle=200)),
        ):
            layers.append(filled("square", {"Format": kind, "ColorLine": line, **shape}))
    layers.append({"Format": PaintFormat.PaintRotateAroundCenter, "angle": 30, "centerX": 500, "centerY": 500, "Paint": filled("left", solid(1))})
    for mode in CompositeMode:
        layers.append({
            "Format": PaintFormat.PaintComposite, "CompositeMode": mode,
            "SourcePaint": filled("triangle", solid(3, 0.8)), "BackdropPaint": filled("left", solid(4)),
        })

    names = {chr(ord("A") + index): f"color{index}" for index in range(len(layers))}
    shapes = {"square": box(100, 100, 900, 900), "left": box(200, 200, 600, 800), "triangle": outline((300, 50), (500, 950), (950, 400))}
    font = start("Paints", {**shapes, **{name: outline() for name in names.values()}}, names)
    font.font["COLR"] = buildCOLR(dict(zip(names.values(), layers)), clipBoxes={name: (0, 0, 1000, 1000) for name in names.values()})
    font.font["CPAL"] = buildCPAL([[(1, 0, 0, 1), (0, 1, 0, 1), (0, 0, 1, 1), (0.9, 0.6, 0.2, 1), (0.2, 0.4, 0.7, 1)]])
    return font


def sbix():
    """Its "A" is an orange picture in Apple's format, from 0.1 to 0.7 of the font size across, and from 0.2 to 0.6 up."""
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    font = start("Sbix", {"A": outline()}, {"A": "A"})
    table = font.font["sbix"] = newTable("sbix")
    for size in (10, 100):
        width, height = 6 * size // 10, 4 * size // 10
        png = b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
        png += chunk(b"IDAT", zlib.compress((b"\0" + b"\xff\x80\0" * width) * height)) + chunk(b"IEND", b"")
        table.strikes[size] = sbixStrike.Strike(ppem=size)
        table.strikes[size].glyphs["A"] = sbixGlyph.Glyph(
            glyphName="A", originOffsetX=size // 10, originOffsetY=size // 5, graphicType="png ", imageData=png)
    return font


sbix().save(Path(__file__).with_name("sbix.ttf"))
thin_by_default().save(Path(__file__).with_name("thin-by-default.ttf"))
paints().save(Path(__file__).with_name("paints.ttf"))
