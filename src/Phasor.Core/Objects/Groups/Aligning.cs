using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A side of something, to put an object beside.</summary>
public enum AlignSide
{
    /// <summary>To the left of the other object.</summary>
    Left,

    /// <summary>Above the other object.</summary>
    Top,

    /// <summary>To the right of the other object.</summary>
    Right,

    /// <summary>Below the other object.</summary>
    Bottom,
}

/// <summary>Places objects by their bounds in the world, whatever their origins, scales, turns and containers.</summary>
public static class Aligning
{
    extension<T>(T target) where T : GameObject
    {
        /// <summary>Puts the object within an area of the world.</summary>
        /// <param name="area">Such as another object's <see cref="GameObject.GetBounds"/>.</param>
        /// <param name="x">From 0 for against the left edge to 1 for against the right.</param>
        /// <param name="y">From 0 for against the top to 1 for against the bottom.</param>
        public T AlignIn(Rectangle area, float x = 0.5f, float y = 0.5f)
        {
            var own = target.GetBounds();
            return MoveBy(target, area.TopLeft + (area.Size - own.Size) * new Vector2(x, y) - own.TopLeft);
        }

        /// <summary>Puts the object beside another object.</summary>
        /// <param name="other">What to put it beside.</param>
        /// <param name="side">Which side of that.</param>
        /// <param name="gap">The pixels between them.</param>
        /// <param name="along">From 0 for their tops or left edges in line to 1 for their bottoms or right edges.</param>
        public T AlignTo(GameObject other, AlignSide side, float gap = 0, float along = 0.5f)
        {
            var around = other.GetBounds();
            var room = target.GetBounds().Size + new Vector2(gap);
            return side is AlignSide.Left or AlignSide.Right
                ? target.AlignIn(around.Inflate(room.X, 0), side == AlignSide.Left ? 0 : 1, along)
                : target.AlignIn(around.Inflate(0, room.Y), along, side == AlignSide.Top ? 0 : 1);
        }

        /// <summary>
        /// Scales the object, with its aspect ratio kept, to fit in an area of the world or to cover it, and centres it there.
        /// </summary>
        public T FitTo(Rectangle area, bool covers = false)
        {
            var own = target.GetBounds();
            if (own.IsEmpty)
                throw new InvalidOperationException($"{target} has no size to fit.");

            var ratio = area.Size / own.Size;
            target.Scale *= covers ? Math.Max(ratio.X, ratio.Y) : Math.Min(ratio.X, ratio.Y);
            return target.AlignIn(area);
        }
    }

    extension<T>(T objects) where T : IEnumerable<GameObject>
    {
        /// <summary>Puts each object beside the one before it, in a row or a column that starts where the first is.</summary>
        public T AlignInTurn(AlignSide side, float gap = 0, float along = 0.5f)
        {
            foreach (var (before, next) in objects.Zip(objects.Skip(1)))
                next.AlignTo(before, side, gap, along);
            return objects;
        }
    }

    private static T MoveBy<T>(T target, Vector2 way) where T : GameObject
    {
        if (Matrix3x2.Invert(target.Parent?.WorldTransform ?? Matrix3x2.Identity, out var toParent))
            target.Position += PortableMath.TransformNormal(way, toParent);
        return target;
    }
}
