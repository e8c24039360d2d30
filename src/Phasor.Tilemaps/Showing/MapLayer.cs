using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>One layer of a map in a scene. It is a game object like any other, so sprites can go between two of them.</summary>
public abstract class MapLayer : GameObject
{
    // Tiled rounds an edge at exactly half a pixel up, and a GPU rounds it down.
    private const float TieBreak = 1f / 256;



    private protected MapLayer(Scene scene, Tilemap map, LayerData layer) : base(scene, layer.Offset.X, layer.Offset.Y)
    {
        (Source, Name, Alpha, Tint, Parallax, Visible) = (layer, layer.Name, layer.Alpha, layer.Tint, layer.Parallax, layer.Visible);
        Map = map;
        BlendMode = layer.Mode switch
        {
            "add" => BlendMode.Add,
            "multiply" => BlendMode.Multiply,
            "screen" => BlendMode.Screen,
            _ => BlendMode.Normal,
        };
    }

    /// <summary>The layer of the file that it shows.</summary>
    public LayerData Source { get; }

    /// <summary>What its colours are multiplied by.</summary>
    public Color Tint { get; set; }

    /// <summary>How far it moves with the middle of the camera's view, as in Tiled; 1 is as the world does.</summary>
    public Vector2 Parallax { get; set; }

    /// <summary>The map that it is part of.</summary>
    public Tilemap Map { get; }

    private protected MapGrid Grid => Map.Data.Grid;

    /// <summary>A world point in its own pixels, as it is shown through a camera if there is one.</summary>
    internal Vector2 ToLocal(Vector2 point, Camera? camera = null) => Matrix3x2.Invert(WorldTransform, out var toLocal)
        ? camera is null
            ? Vector2.Transform(point, toLocal)
            : Vector2.Transform(point - camera.Scroll * (Vector2.One - ScrollFactor), toLocal) - ShiftFor(camera)
        : throw new InvalidOperationException($"{this} is scaled to nothing, so no point lies in it.");

    /// <inheritdoc/>
    protected sealed override void Draw(DrawContext context)
    {
        var toDevice = Matrix3x2.CreateTranslation(ShiftFor(context.Camera)) * context.TransformOf(this);
        toDevice.Translation += new Vector2(TieBreak);
        if (context.Camera.RoundPixels)
            toDevice.Translation = Vector2.Round(toDevice.Translation) + new Vector2(TieBreak);
        if (Matrix3x2.Invert(toDevice, out var toLayer))
            Paint(new(context.Batch, toDevice, context.Batch.Scissor.ToRectangle().GetBounds(toLayer), Faded(Tint, Alpha * context.Alpha)));
    }

    private protected static Color Faded(Color color, float alpha) => color with { A = (byte)(color.A * alpha + 0.5f) };

    private protected abstract void Paint(in TilePainter painter);

    private Vector2 ShiftFor(Camera camera) => (camera.MidPoint - Map.Data.ParallaxOrigin) * (Vector2.One - Parallax);
}
