using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Turns lines into the outline of their stroke. The outline may cross itself, and is filled by the non-zero rule.</summary>
/// <param name="pen">The shape of the stroke.</param>
/// <param name="tolerance">How far an arc may stray.</param>
/// <param name="outline">Where to write.</param>
/// <param name="hubs">If given, it gets for each point of the outline the point of the line that it was measured from.</param>
internal readonly struct Stroker(Pen pen, float tolerance, Contours outline, List<Vector2>? hubs = null)
{
    private const float MiterLimit = 10;

    private float Half => pen.Width / 2;

    public Contours Stroke(Contours lines)
    {
        outline.Clear();
        hubs?.Clear();
        for (int run = 0; run < lines.Count; run++)
        {
            // Along the left side, then back along the other, which is the left side of the reversed line.
            var points = lines[run];
            bool isRing = lines.IsClosed(run) && points.Length > 1;
            for (int side = 0; side < 2; side++)
            {
                AddJoins(points, lines.BendsOf(run), isRing);
                if (isRing)
                    outline.End(isClosed: true);
                else
                    AddCap(points[^1], points.Length > 1 ? Vector2.Normalize(points[^1] - points[^2]) : new(1 - 2 * side, 0));

                // A flat cap is measured from further back, which leaves room for its soft edge.
                NoteHub(pen.Cap == LineCap.Round || points.Length == 1 ? points[^1] : (points[^1] + points[^2]) / 2);
                points.Reverse();
                lines.BendsOf(run).Reverse();
            }

            outline.End(isClosed: true);
        }

        return outline;
    }

    private Vector2 Left(Vector2 direction) => new Vector2(direction.Y, -direction.X) * Half;

    private void NoteHub(Vector2 hub)
    {
        while (hubs?.Count < outline.Points.Length)
            hubs.Add(hub);
    }

    private void AddJoins(ReadOnlySpan<Vector2> points, ReadOnlySpan<bool> bends, bool isRing)
    {
        for (int i = isRing ? 0 : 1; i < points.Length - (isRing ? 0 : 1); i++)
        {
            Vector2 before = points[(i + points.Length - 1) % points.Length];
            Vector2 after = points[(i + 1) % points.Length];
            AddJoin(points[i], points[i] - before, after - points[i], bends[i] ? LineJoin.Round : pen.Join);
            NoteHub(points[i]);
        }
    }

    private void AddJoin(Vector2 point, Vector2 arriving, Vector2 leaving, LineJoin join)
    {
        float room = MathF.Min(arriving.Length(), leaving.Length()) / 2;
        if (room == 0)
            return;

        arriving = Vector2.Normalize(arriving);
        leaving = Vector2.Normalize(leaving);
        float turn = arriving.X * leaving.Y - arriving.Y * leaving.X;
        float straightness = 1 + Vector2.Dot(arriving, leaving);
        Vector2 before = Left(arriving);
        Vector2 after = Left(leaving);
        Vector2 miter = (before + after) / straightness;
        float reach = MathF.Sqrt(2 / straightness);

        bool isPointed = turn < 0
            ? Half * -turn <= room * straightness && straightness > 1e-4f
            : (reach - 1) * Half <= tolerance || (join == LineJoin.Miter && reach <= MiterLimit);
        if (isPointed)
        {
            outline.Add(point + miter);
            return;
        }

        // On the inside of a tight turn the outline goes through the corner itself, which keeps the winding right.
        outline.Add(point + before);
        if (turn < 0)
            outline.Add(point);
        else if (join == LineJoin.Round)
            Flattener.AddArc(
                point, new(Half), Angles.Of(before), PortableMath.Atan2(MathF.Abs(turn), straightness - 1), tolerance, outline);
        outline.Add(point + after, tolerance / 8);
    }

    private void AddCap(Vector2 point, Vector2 direction)
    {
        var end = pen.Cap == LineCap.Square ? point + direction * Half : point;
        outline.Add(end + Left(direction));
        if (pen.Cap == LineCap.Round)
            Flattener.AddArc(point, new(Half), Angles.Of(Left(direction)), MathF.PI, tolerance, outline);
        else
            outline.Add(end - Left(direction));
    }
}
