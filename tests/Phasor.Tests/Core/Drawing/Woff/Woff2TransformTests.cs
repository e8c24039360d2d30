using static Phasor.Tests.WebFontFiles;
using static Phasor.Tests.WebFontTests;

namespace Phasor.Tests;

/// <summary>What woff2_compress never writes, in a font of three glyphs: an empty one, a simple one and a composite.</summary>
[Parallelizable]
public sealed class Woff2TransformTests
{
    private static readonly byte[] Component = Words(0x0109, 1, 300, -300, 0x2000);

    private static readonly byte[] Metrics = [3, .. Words(500, 600)];

    [Test]
    public void GlyphsGetTheirBoxesInstructionsAndOverlapFlags()
    {
        byte[] simple = [.. Words(1, -4995, 0, 5, 20_000, 2, 1), 0xB0, 0x73, 0x00, 0x15, 5, .. Words(-5000, 20_000), 7];
        byte[] composite = [.. Words(-1, -9, 2, 3, 4), .. Component, .. Words(2), 0xB1, 0xB2];

        var tables = TablesOf(Unpack(Pack(Glyphs(), Metrics)));
        Assert.That(tables["glyf"], Is.EqualTo(simple.Concat(composite)));
        Assert.That(tables["loca"], Is.EqualTo(Longs(0, 0, simple.Length, simple.Length + composite.Length)));
        Assert.That(U16(tables["head"], 50), Is.EqualTo(1));
    }

    [TestCase(1, new[] { 33 }, new[] { 500, 0, 600, -4995, 33 })]
    [TestCase(2, new[] { 11, 22 }, new[] { 500, 11, 600, 22, -9 })]
    [TestCase(3, new int[0], new[] { 500, 0, 600, -4995, -9 })]
    public void OmittedBearingsAreTheGlyphsLeftEdges(byte flags, int[] stored, int[] wanted) =>
        Assert.That(TablesOf(Unpack(Pack(Glyphs(), [flags, .. Words([500, 600, .. stored])])))["hmtx"], Is.EqualTo(Words(wanted)));

    [Test]
    public void DamageIsNamed()
    {
        AssertRefused(Pack(Glyphs(boxBits: 0), Metrics), "has none for glyph 2, which is composite");
        AssertRefused(Pack(Glyphs(boxBits: 0xA0), Metrics), "has one for glyph 0, which is empty");
        AssertRefused(Pack(Glyphs(boxBits: 0x60), Metrics), "stream of bounding boxes ends too soon");
        AssertRefused(Pack(Glyphs(), [4]), "\"hmtx\" table has the unknown flags 4");
        AssertRefused(Pack(Glyphs(), Metrics[..^1]), "\"hmtx\" table ends too soon");
    }

    // Damage to a file seldom gets past Brotli, so here it is done before the packing.
    [Test]
    public void EveryDamagedByteIsReadOrRefused()
    {
        byte[] whole = [.. Metrics, .. Glyphs()];
        int refused = 0;
        for (int at = 0; at < whole.Length; at++)
        {
            foreach (byte value in new byte[] { 0, 1, 127, 128, 253, 254, 255 })
            {
                byte[] copy = [.. whole[..at], value, .. whole[(at + 1)..]];
                try
                {
                    Unpack(Pack(copy[Metrics.Length..], copy[..Metrics.Length]));
                }
                catch (InvalidDataException)
                {
                    refused++;
                }
            }
        }

        Assert.That(refused, Is.InRange(100, 7 * whole.Length - 100));
    }

    [Test]
    public void WhatIsRebuiltCountsTowardsTheLimit()
    {
        List<long> sizes = [];
        byte[] font = WebFont.Unpack(Pack(Glyphs(), Metrics), sizes.Add);

        // The tables that are stored plainly come first, then two glyphs, "loca" and "hmtx".
        Assert.That(sizes[1..], Is.EqualTo(new long[] { 96 + 24, 96 + 48, 96 + 64, 96 + 74, font.Length }));
    }

    // The points are 5 to the right; then off the curve, 5000 to the left and 20,000 up; then 7 down.
    private static byte[] Glyphs(byte boxBits = 0x20)
    {
        byte[][] streams =
        [
            Words(0, 1, -1), [253, 0, 3], [11, 128 + 126, 0], [5, .. Words(5000, 20_000), 7, 1, 2], Component,
            [boxBits, 0, 0, 0, .. Words(-9, 2, 3, 4)], [0xB0, 0xB1, 0xB2],
        ];
        return [.. Words(0, 1, 3, 0), .. Longs([.. streams.Select(stream => stream.Length)]), .. streams.SelectMany(part => part), 0x40];
    }

    private static byte[] Pack(byte[] glyphs, byte[] metrics) => Woff2(
        ("hmtx", 1, metrics), ("glyf", 0, glyphs), ("head", 0, new byte[54]), ("loca", 0, []),
        ("hhea", 0, [.. new byte[34], .. Words(2)]), ("maxp", 0, Words(0, 0x5000, 3)));
}
