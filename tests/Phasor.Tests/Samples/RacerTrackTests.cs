using Racer;

namespace Phasor.Tests;

public sealed class RacerTrackTests
{
    [Test]
    public void TenThousandPiecesJoinAndNeverCross([Range(0, 24)] int seed)
    {
        var track = new Track(new RandomSource(seed));
        var used = new HashSet<Cell>();
        var faults = new List<string>();
        var kinds = new HashSet<PieceKind>();

        for (var piece = track.Pieces[0]; used.Count < 10_000 && faults.Count == 0; piece = piece.Next!)
        {
            track.KeepUpWith(piece);
            var next = piece.Next!;
            kinds.Add(piece.Placement.Kind);
            Check(used.Add(piece.Cell), "uses a cell again");
            Check(piece.Placement.Exit != Side.Bottom, "goes down");
            Check(
                next.Cell == piece.Cell.Beyond(piece.Placement.Exit) && next.Placement.Entrance == piece.Placement.Exit.Opposite,
                "has a gap after it");
            Check(Vector2.Distance(piece.PointAt(piece.Length), next.PointAt(0)) < 0.5f, "ends off the next one's centre line");
            Check(MathF.Abs(Angles.ShortestBetween(piece.HeadingAt(piece.Length), next.HeadingAt(0))) < 0.05f, "ends in a kink");

            void Check(bool holds, string fault) => faults.AddRange(holds ? [] : [$"Piece {piece.Number} {fault}."]);
        }

        Assert.That(faults, Is.Empty);
        Assert.That(kinds, Is.EquivalentTo(PieceKind.All));
    }

    [Test]
    public void GrowsTwentyAtATimeAndRecyclesBehind()
    {
        var track = new Track(new RandomSource(1));
        var instances = new HashSet<Piece>();

        for (var piece = track.Pieces[0]; piece.Number < 2000; piece = piece.Next!)
        {
            track.KeepUpWith(piece);
            instances.Add(piece);
            Assert.That((track.Pieces[^1].Number + 1) % 20, Is.Zero);
        }

        Assert.That(instances, Has.Count.LessThanOrEqualTo(Track.MostPieces));
    }

    [Test]
    public void SeedDecidesTheTrack()
    {
        static Cell[] Route(int seed) => [.. new Track(new RandomSource(seed)).Pieces.Select(piece => piece.Cell)];

        var first = Route(1);

        Assert.That(Route(1), Is.EqualTo(first));
        Assert.That(Route(2), Is.Not.EqualTo(first));
    }
}
