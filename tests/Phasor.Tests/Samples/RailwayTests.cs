using CsCheck;
using TrackBuilder.Model;

namespace Phasor.Tests;

/// <summary>The track builder's model, with no game.</summary>
public sealed class RailwayTests
{
    private static readonly Gen<Square> Squares = Gen.Select(Gen.Int[-1, 7], Gen.Int[-1, 7], (column, row) => new Square(column, row));

    [Test]
    public void RandomEditsUndosAndReloadsNeverLeaveAOneWayConnection() =>
        Seeded.Check(Gen.Select(Gen.Int[0, 6], Squares, Squares).Array[1, 60], steps =>
    {
        var railway = new Railway();
        var history = new EditHistory(railway);
        string saved = TrackFile.Write(railway);
        foreach (var (kind, from, to) in steps)
        {
            foreach (var square in kind < 3 ? from.LineTo(to) : [])
                history.Set(square, isLaid: kind > 0);
            history.EndStep();
            saved = kind == 3 ? TrackFile.Write(railway) : saved;
            (
                kind switch
                {
                    4 => history.Undo,
                    5 => history.Redo,
                    6 => () => history.ReplaceAll(TrackFile.Read(saved)),
                    _ => (Action?)null,
                })?.Invoke();

            var wrong = from square in railway.Laid
                        from side in Compass.All
                        let isLinked = railway.LinksOf(square).HasFlag(side)
                        where isLinked != railway.IsLaid(square.Beyond(side))
                            || isLinked != railway.LinksOf(square.Beyond(side)).HasFlag(side.Opposite())
                        select (square, side);
            Assert.That(wrong, Is.Empty);
            Assert.That(kind != 6 || TrackFile.Write(railway) == saved);
        }

        while (history.CanUndo)
            history.Undo();
        Assert.That(railway.Laid, Is.Empty);
    });

    [Test]
    public void LineHasNoGaps() => Seeded.Check(Gen.Select(Squares, Squares), ends =>
    {
        var line = ends.Item1.LineTo(ends.Item2).ToArray();

        Assert.That((line[0], line[^1]), Is.EqualTo(ends));
        Assert.That(line.Zip(line[1..], (a, b) => Math.Abs(a.Column - b.Column) + Math.Abs(a.Row - b.Row)).All(step => step == 1));
    });

    [TestCase(Sides.None, TrackKind.Buffer)]
    [TestCase(Sides.East, TrackKind.Buffer)]
    [TestCase(Sides.East | Sides.West, TrackKind.Straight)]
    [TestCase(Sides.East | Sides.North, TrackKind.Curve)]
    [TestCase(Sides.East | Sides.North | Sides.South, TrackKind.Junction)]
    [TestCase(Sides.East | Sides.North | Sides.South | Sides.West, TrackKind.Crossing)]
    public void KindFollowsFromTheNeighbours(Sides neighbours, TrackKind kind)
    {
        var railway = new Railway();
        var square = new Square(5, 5);

        foreach (var side in Compass.All.Append(Sides.None))
            railway.Set(square.Beyond(side & neighbours), isLaid: true);

        Assert.That(railway.KindOf(square), Is.EqualTo(kind));
    }

    [Test]
    public void FileOfVersionOneOpens()
    {
        string rows = string.Concat(Enumerable.Repeat(",\"....................\"", 19));

        Assert.That(TrackFile.Read($$"""{"version":1,"rows":["..#................."{{rows}}]}"""), Is.EqualTo([new Square(2, 0)]));
    }
}
