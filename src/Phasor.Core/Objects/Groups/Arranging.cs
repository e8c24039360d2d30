using System.Numerics;
using Phasor.Geometry;
using Phasor.Tweens;

namespace Phasor;

/// <summary>Lays out the objects of any list or group, by setting their positions. Each method returns the list.</summary>
public static class Arranging
{
    extension<T>(T objects) where T : IEnumerable<GameObject>
    {
        /// <summary>Fills a grid row by row, with each object in the middle of its cell.</summary>
        /// <param name="x">The left edge of the grid.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="columns">How many cells a row has.</param>
        /// <param name="cellWidth">The width of a cell.</param>
        /// <param name="cellHeight">The height of a cell. Defaults to its width.</param>
        public T PlaceOnGrid(float x, float y, int columns, float cellWidth, float? cellHeight = null)
        {
            Guard.Positive(columns, nameof(columns));
            foreach (var (index, next) in objects.Index())
                next.Position = new Vector2(x, y) + new Vector2(
                    index % columns + 0.5f, index / columns + 0.5f) * new Vector2(cellWidth, cellHeight ?? cellWidth);
            return objects;
        }

        /// <summary>Spreads the objects evenly along a line, a circle, any other shape's outline, or a curve.</summary>
        /// <param name="outline">What to put them on.</param>
        /// <param name="from">The share of its length at which the first stands.</param>
        /// <param name="to">That of the last; or, all the way round a closed outline, that of the first again.</param>
        /// <param name="rotate">Whether each is turned to point along it.</param>
        public T PlaceOn(IOutline outline, float from = 0, float to = 1, bool rotate = false)
        {
            GameObject[] all = [.. objects];
            Vector2 At(float share) => outline.GetPointAt(outline.IsClosed ? GameMath.Wrap(share, 0, 1) : share);
            float gaps = Math.Max(1, outline.IsClosed && MathF.Abs(to - from) >= 1 - 1e-6f ? all.Length : all.Length - 1);

            for (int i = 0; i < all.Length; i++)
            {
                float share = PortableMath.Lerp(from, to, i / gaps);
                all[i].Position = At(share);
                if (rotate)
                    all[i].Rotation = Angles.Between(At(share - 1e-3f), At(share + 1e-3f));
            }

            return objects;
        }

        /// <summary>Moves the objects round a point by an angle in radians, clockwise. They are not turned themselves.</summary>
        /// <param name="center">The point.</param>
        /// <param name="radians">How far.</param>
        /// <param name="distance">How far from the point they end. Defaults to as far as each is.</param>
        public T RotateAround(Vector2 center, float radians, float? distance = null)
        {
            foreach (var next in objects)
            {
                next.Position = distance is { } radius
                    ? center + radius * Angles.ToDirection(Angles.Between(center, next.Position) + radians)
                    : Angles.Rotate(next.Position, radians, center);
            }

            return objects;
        }

        /// <summary>Moves the first object to a point, and each other to where the one before it was, as the body of a snake.</summary>
        /// <returns>Where the last one was.</returns>
        public Vector2 ShiftPosition(Vector2 head)
        {
            foreach (var next in objects)
            {
                var left = next.Position;
                next.Position = head;
                head = left;
            }

            return head;
        }

        /// <summary>Brings each object that has left an area, by more than some padding in pixels, back in at the other side.</summary>
        public T WrapIn(Rectangle area, float padding = 0)
        {
            area = area.Inflate(padding, padding);
            foreach (var next in objects)
                next.Position = new(GameMath.Wrap(next.X, area.Left, area.Right), GameMath.Wrap(next.Y, area.Top, area.Bottom));
            return objects;
        }

        /// <summary>
        /// Gives each object a value of a range, from the first to the last: <c>Spread(1, 0, (part, v) => part.Alpha = v)</c>.
        /// </summary>
        /// <param name="from">The first one's.</param>
        /// <param name="to">The last one's.</param>
        /// <param name="set">What to do with it.</param>
        /// <param name="ease">How they are spaced. Defaults to evenly.</param>
        public T Spread(float from, float to, Action<GameObject, float> set, Ease? ease = null)
        {
            GameObject[] all = [.. objects];
            for (int i = 0; i < all.Length; i++)
                set(all[i], PortableMath.Lerp(from, to, (ease ?? Ease.Linear).Apply(i / Math.Max(1f, all.Length - 1))));
            return objects;
        }

        /// <summary>Scatters the objects over a shape's area, or along a curve.</summary>
        public T PlaceRandomly(IOutline area, RandomSource random)
        {
            foreach (var next in objects)
                next.Position = area.GetRandomPoint(random);
            return objects;
        }
    }
}
