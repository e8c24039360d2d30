using CsCheck;
using Phasor.Rendering;

namespace Phasor.Tests.Unicode;

/// <summary>What holds for all of the Unicode algorithms, on any text.</summary>
public sealed class AnyTextTests
{
    /// <summary>Lone surrogates, controls, every kind of directional formatting, and what the rules treat specially.</summary>
    private const string Awkward =
        "\uD83D\uDE00\uD83A\uDD00\uDB40\uDC20\0\t\r\n\u001C\u0085\u2029\u00AD\u200B\u200D\u202A\u202B\u202C\u202D\u202E\u2066\u2067"
        + "\u2068\u2069\u0301\uFFFF ()[]$1,aאب٣क\u094Dเกยอ\u0E35\u0E47\u0E48\u0E4Cក\u17D2က\u1039";

    [Test]
    public void NothingThrowsOrSplitsASurrogatePair() => Gen.String[Gen.Char[Awkward], 0, 40].Sample(
        text =>
        {
            var found = new Analysis(text.Length);
            found.Run(text);
            return Enumerable.Range(0, text.Length).Where(i => i > 0 && char.IsSurrogatePair(text[i - 1], text[i])).All(
                i => found.Levels[i] == found.Levels[i - 1] && found.Scripts[i] == found.Scripts[i - 1]
                    && found.Breaks[i] == LineBreak.Forbidden && !found.Starts[i]);
        },
        iter: 10_000);

    [Test]
    public void NothingIsAllocatedOnceTheBuffersHaveGrown()
    {
        var found = new Analysis(Awkward.Length);
        found.Run(Awkward);

        Assert.That(Allocation.Of(() => found.Run(Awkward)), Is.Zero);
    }

    private sealed class Analysis(int length)
    {
        private readonly BidiResolver _resolver = new();
        private readonly int[] _order = new int[length];

        public byte[] Levels { get; } = new byte[length];

        public uint[] Scripts { get; } = new uint[length];

        public bool[] Starts { get; } = new bool[length];

        public LineBreak[] Breaks { get; } = new LineBreak[length + 1];

        public void Run(string text)
        {
            _resolver.Resolve(text, null, Levels);
            BidiResolver.Reorder(Levels, _order);
            ScriptRuns.Resolve(text, Scripts);
            Graphemes.Find(text, Starts);
            LineBreaker.Find(text, Breaks);
            for (int i = 0; i <= text.Length; i++)
                LineBreaker.IsSyllableBoundary(text, i);
        }
    }
}
