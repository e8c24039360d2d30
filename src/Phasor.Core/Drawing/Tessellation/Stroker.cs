using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Turns lines into the outline of their stroke. The outline may cross itself, and is filled by the non-zero rule.</summary>
/// <param name="pen">The shape of the stroke.</param>
/// <param name="tolerance">How far an arc may stray.</param>
/// <param name="outline">Where to write.</param>
/// <param name="hubs">If given, it gets for each point of the outline the point of the line that it was measured from.</param>
internal struct Stroker(Pen pen, float tolerance, Contours outline, ScratchList<Point2>? hubs = null)
{
    private const float MiterLimit = 10;

    private readonly float _half = pen.Width / 2;

    /// <summary>Whether the inside of some turn had no room for the stroke's width, so that the outline crosses itself there.</summary>
    public bool HasTightTurn { get; private set; }

    /// <summary>Whether the line turns by more than a right angle at some corner.</summary>
    public bool HasSharpTurn { get; private set; }

    public Contours Stroke(Contours lines)
    {
        outline.Clear();
        hubs?.Count = 0;
        for (int run = 0; run < lines.Count; run++)
        {
            // Along the left side, then back along the other, which is the left side of the reversed line.
            var points = lines[run];
            var bends = lines.BendsOf(run);
            bool isRing = lines.IsClosed(run) && points.Length > 1;
            for (int side = 0; side < 2; side++)
            {
                AddJoins(points, bends, isRing);
                if (isRing)
                    outline.End(isClosed: true);
                else
                    AddCap(points[^1], points.Length > 1 ? DirectionOf(points[^1] - points[^2]) : new(1 - 2 * side, 0));

                // A flat cap is measured from further back, which leaves room for its soft edge.
                NoteHub(pen.Cap == LineCap.Round || points.Length == 1 ? points[^1] : (points[^1] + points[^2]) / 2);
                points.Reverse();
                bends.Reverse();
            }

            outline.End(isClosed: true);
        }

        return outline;
    }

    private static Point2 DirectionOf(Point2 step) => step / step.Length();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Point2 Left(Point2 direction) => new(direction.Y * _half, -direction.X * _half);

    private readonly void NoteHub(Point2 hub)
    {
        while (hubs?.Count < outline.PointCount)
            hubs.Add(hub);
    }

    private void AddJoins(ReadOnlySpan<Point2> points, ReadOnlySpan<bool> bends, bool isRing)
    {
        int first = isRing ? 0 : 1;
        int end = isRing ? points.Length : points.Length - 1;
        if (first >= end)
            return;

        var leaving = points[first] - points[isRing ? points.Length - 1 : 0];
        float length = leaving.Length();
        leaving /= length;
        for (int i = first; i < end; i++)
        {
            var point = points[i];
            var arriving = leaving;
            float lastLength = length;
            leaving = points[OutlineMath.Next(i, points.Length)] - point;
            length = leaving.Length();
            leaving /= length;
            float room = MathF.Min(lastLength, length) / 2;
            if (room == 0)
                continue;

            float turn = Point2.Cross(arriving, leaving);
            float straightness = 1 + Point2.Dot(arriving, leaving);
            float reach = MathF.Sqrt(2 / straightness);
            var join = bends[i] ? LineJoin.Round : pen.Join;
            bool isPointed = turn < 0
                ? _half * -turn <= room * straightness && straightness > 1e-4f
                : (reach - 1) * _half <= tolerance || (join == LineJoin.Miter && reach <= MiterLimit);
            HasSharpTurn |= straightness < 0.99f;
            if (isPointed)
            {
                outline.Add(point + (Left(arriving) + Left(leaving)) / straightness);
                hubs?.Add(point);
            }
            else
            {
                AddBluntJoin(point, arriving, leaving, join);
                NoteHub(point);
            }
        }
    }

    private void AddBluntJoin(Point2 point, Point2 arriving, Point2 leaving, LineJoin join)
    {
        float turn = Point2.Cross(arriving, leaving);
        float straightness = 1 + Point2.Dot(arriving, leaving);
        var before = Left(arriving);
        HasTightTurn |= !(turn > 0);

        // On the inside of a tight turn the outline goes through the corner itself, which keeps the winding right.
        outline.Add(point + before);
        if (turn < 0)
            outline.Add(point);
        else if (join == LineJoin.Round)
            AddArc(point, before, PortableMath.Atan2(MathF.Abs(turn), straightness - 1));
        outline.Add(point + Left(leaving), tolerance / 8);
    }

    private readonly void AddCap(Point2 point, Point2 direction)
    {
        var end = pen.Cap == LineCap.Square ? point + direction * _half : point;
        outline.Add(end + Left(direction));
        if (pen.Cap == LineCap.Round)
            AddArc(point, Left(direction), MathF.PI);
        else
            outline.Add(end - Left(direction));
    }

    private readonly void AddArc(Point2 center, Point2 from, float sweep) =>
        Flattener.AddArc(center, new(_half, _half), Angles.Of(from.ToVector()), sweep, tolerance, outline);
}
