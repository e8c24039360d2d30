using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>How a frame is stamped. With <c>new()</c> it is as it is, centred.</summary>
public readonly record struct StampConfig()
{
    /// <summary>The stamp's scale. Defaults to 1.</summary>
    public Vector2 Scale { get; init; } = Vector2.One;

    /// <summary>The stamp's rotation, in radians clockwise. Defaults to 0.</summary>
    public float Rotation { get; init; }

    /// <summary>The stamp's origin: the point that goes where it is stamped, as a fraction of its size. Defaults to the middle.</summary>
    public Vector2 Origin { get; init; } = new(0.5f);

    /// <summary>The colour that multiplies the stamp's own. Defaults to white.</summary>
    public Color Tint { get; init; } = Color.White;

    /// <summary>The stamp's opacity. Defaults to 1.</summary>
    public float Alpha { get; init; } = 1;

    /// <summary>
    /// How the stamp combines with what is there. <see cref="BlendMode.Erase"/> erases. Defaults to <see cref="BlendMode.Normal"/>.
    /// </summary>
    public BlendMode BlendMode { get; init; }
}

/// <summary>
/// Draws on a <see cref="DynamicTexture"/> or a <see cref="RenderTexture"/>. Places are in its texels, and calls in a row are batched.
/// </summary>
public static class SurfaceDrawing
{
    extension<T>(T self) where T : IDrawSurface
    {
        /// <summary>Draws an object where it is in the world, through the surface's camera. It may be hidden, or in no list.</summary>
        public T Draw(GameObject gameObject) => Paint(self, gameObject, null, BlendMode.Normal);

        /// <summary>Draws an object as if its position in the world were another.</summary>
        public T Draw(GameObject gameObject, float x, float y) => Paint(self, gameObject, new(x, y), BlendMode.Normal);

        /// <summary>Draws those of some objects that are visible, by depth.</summary>
        public T Draw(IEnumerable<GameObject> gameObjects) =>
            gameObjects.Where(item => item.Visible && !ReferenceEquals(item, self)).OrderBy(item => item.Depth).Aggregate(self, Draw);

        /// <summary>Erases the surface where an object is, in proportion to the object's opacity.</summary>
        public T Erase(GameObject gameObject) => Paint(self, gameObject, null, BlendMode.Erase);

        /// <summary>Erases the surface with an object as if its position in the world were another.</summary>
        public T Erase(GameObject gameObject, float x, float y) => Paint(self, gameObject, new(x, y), BlendMode.Erase);

        /// <summary>Draws a texture's first frame at a point.</summary>
        public T Stamp(string texture, float x, float y, StampConfig? config = null) =>
            self.Stamp(self.Surface.Game.Textures.GetFrame(texture), x, y, config);

        /// <summary>Draws a frame at a point.</summary>
        public T Stamp(Frame frame, float x, float y, StampConfig? config = null)
        {
            var how = config ?? new();
            using var painting = self.Surface.Open(how.BlendMode);
            var at = Guard.Finite(new Vector2(x, y), "x, y");
            var place = Rotations.Matrix(Guard.Finite(how.Scale, "Scale"), Guard.Finite(how.Rotation, "Rotation"), at);
            painting.Batch.AddFrame(frame, Matrix3x2.CreateTranslation(-how.Origin * frame.Size), place, how.Tint.Faded(how.Alpha));
            return self;
        }

        /// <summary>Fills an area of the surface, by default all of it, with a repeating frame.</summary>
        public T Repeat(Frame frame, Rectangle? area = null)
        {
            using var painting = self.Surface.Open();
            var covered = area ?? self.Surface.Texture.Bounds.ToRectangle();
            painting.Cover(covered, frame.ForTiling(), new(default, covered.Size), Color.White, VertexModes.Wrap);
            return self;
        }

        /// <summary>Blends a colour over an area of the surface, by default all of it.</summary>
        public T Fill(Color color, float alpha = 1, Rectangle? area = null)
        {
            using var painting = self.Surface.Open();
            var covered = area ?? self.Surface.Texture.Bounds.ToRectangle();
            painting.Cover(covered, self.Surface.Game.Textures.White.BaseFrame, default, color.Faded(alpha));
            return self;
        }

        /// <summary>Clears an area of the surface, by default all of it, to transparent.</summary>
        public T Clear(PixelRect? area = null)
        {
            var texture = self.Surface.Texture;
            self.Surface.Game.SceneRenderer.Batch.ClearTarget(texture, area?.Intersection(texture.Bounds) ?? texture.Bounds);
            return self;
        }

        /// <summary>Gives the surface another size, and clears it. Whatever shows it follows.</summary>
        public T Resize(int width, int height)
        {
            self.Surface.Resize(width, height);
            return self;
        }

        /// <summary>
        /// The surface's texels as they are now, with straight alpha. This waits for the GPU, so it is not for every frame.
        /// </summary>
        public PixelBuffer Snapshot(PixelRect? area = null) => self.Surface.Read(area ?? self.Surface.Texture.Bounds);
    }

    private static T Paint<T>(T self, GameObject gameObject, Vector2? at, BlendMode blend) where T : IDrawSurface
    {
        using var painting = self.Surface.Open(blend);
        var shift = at is { } point ? Guard.Finite(point, "x, y") - gameObject.WorldPosition : default;
        painting.Context.DrawAlone(gameObject, shift, self.Surface.Camera.Alpha);
        return self;
    }
}
