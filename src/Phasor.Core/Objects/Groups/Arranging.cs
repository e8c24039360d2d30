using System.Numerics;
using Phasor.Geometry;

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

        /// <summary>Spreads them evenly along a line, a circle, any other shape's outline, or a curve.</summary>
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

        /// <summary>Scatters them over a shape's area, or along a curve.</summary>
        public T PlaceRandomly(IOutline area, RandomSource random)
        {
            foreach (var next in objects)
                next.Position = area.GetRandomPoint(random);
            return objects;
        }
    }
}
