using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Turns lines into the outline of their stroke. The outline may cross itself, and is filled by the non-zero rule.</summary>
internal readonly struct Stroker(Pen pen, float tolerance, Contours outline)
{
    private const float MiterLimit = 10;

    private float Half => pen.Width / 2;

    public Contours Stroke(Contours lines)
    {
        outline.Clear();
        for (int run = 0; run < lines.Count; run++)
        {
            // Along the left side, then back along the other, which is the left side of the reversed line.
            var points = lines[run];
            bool isRing = lines.IsClosed(run) && points.Length > 1;
            for (int side = 0; side < 2; side++)
            {
                AddJoins(points, isRing);
                if (isRing)
                    outline.End(isClosed: true);
                else
                    AddCap(points[^1], points.Length > 1 ? Vector2.Normalize(points[^1] - points[^2]) : new(1 - 2 * side, 0));
                points.Reverse();
            }

            outline.End(isClosed: true);
        }

        return outline;
    }

    private Vector2 Left(Vector2 direction) => new Vector2(direction.Y, -direction.X) * Half;

    private void AddJoins(ReadOnlySpan<Vector2> points, bool isRing)
    {
        for (int i = isRing ? 0 : 1; i < points.Length - (isRing ? 0 : 1); i++)
            AddJoin(points[i], points[i] - points[(i + points.Length - 1) % points.Length], points[(i + 1) % points.Length] - points[i]);
    }

    private void AddJoin(Vector2 point, Vector2 arriving, Vector2 leaving)
    {
        float room = MathF.Min(arriving.Length(), leaving.Length()) / 2;
        if (room == 0)
            return;

        (arriving, leaving) = (Vector2.Normalize(arriving), Vector2.Normalize(leaving));
        float turn = arriving.X * leaving.Y - arriving.Y * leaving.X, straightness = 1 + Vector2.Dot(arriving, leaving);
        Vector2 before = Left(arriving), after = Left(leaving), miter = (before + after) / straightness;
        float reach = MathF.Sqrt(2 / straightness);

        bool isPointed = turn < 0
            ? Half * -turn <= room * straightness && straightness > 1e-4f
            : (reach - 1) * Half <= tolerance || (pen.Join == LineJoin.Miter && reach <= MiterLimit);
        if (isPointed)
        {
            outline.Add(point + miter);
            return;
        }

        // On the inside of a tight turn the outline goes through the corner itself, which keeps the winding right.
        outline.Add(point + before);
        if (turn < 0)
            outline.Add(point);
        else if (pen.Join == LineJoin.Round)
            Flattener.AddArc(point, new(Half), Angles.Of(before), MathF.Atan2(MathF.Abs(turn), straightness - 1), tolerance, outline);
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
