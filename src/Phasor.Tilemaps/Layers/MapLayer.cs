using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>One layer of a map in a scene. It is a game object like any other, so sprites can go between two of them.</summary>
public abstract class MapLayer : GameObject
{
    // Tiled rounds an edge at exactly half a pixel up, and a GPU rounds it down.
    internal const float TieBreak = 1f / 256;

    private protected MapLayer(Tilemap map, LayerData layer) : base(map.Scene)
    {
        Map = map;
        Source = layer;
        Name = layer.Name;
        Position = map.Position + layer.Offset;
        Scale = new(layer.Own.Scale);
        Parallax = layer.Parallax;
        Alpha = layer.Alpha;
        Tint = layer.Tint;
        Visible = layer.Visible;
        BlendMode = layer.BlendMode;
        OwnLook = (layer.Own.Visible, layer.Own.Alpha);
    }

    /// <summary>The layer of the file that the map layer shows.</summary>
    public LayerData Source { get; private set; }

    /// <summary>The tint that multiplies the layer's colours.</summary>
    public Color Tint { get; set; }

    /// <summary>
    /// The parallax factor: how far the layer moves with the middle of the camera's view, as in Tiled; 1 is as the world does.
    /// </summary>
    public Vector2 Parallax { get; set => field = Guard.Finite(value); }

    /// <summary>The map that the layer is part of.</summary>
    public Tilemap Map { get; }

    /// <summary>The layer's custom properties.</summary>
    public MapProperties Properties => Source.Properties;

    internal MadeObjects Made => field ??= new(this);

    /// <summary>How it was before its groups hid or faded it.</summary>
    internal (bool Visible, float Alpha) OwnLook { get; set; }

    private Vector2 ParallaxOrigin => Source.Own.ParallaxOrigin ?? Map.Data.ParallaxOrigin;

    /// <summary>
    /// The matrix from the layer's own pixels to the world. With a camera, to where that shows them: parallax and scroll factor count.
    /// </summary>
    public Matrix3x2 GetTransform(Camera? camera = null) => camera is null
        ? WorldTransform
        : Matrix3x2.CreateTranslation(ShiftFor(camera)) * WorldTransform
            * Matrix3x2.CreateTranslation(camera.Scroll * (Vector2.One - WorldScrollFactor));

    internal Matrix3x2 GetInverseTransform(Camera? camera) => Matrix3x2.Invert(GetTransform(camera), out var toLocal)
        ? toLocal
        : throw new InvalidOperationException($"{this} is scaled to nothing, so no point lies in it.");

    /// <summary>Gives an object the scroll factor and the shift with which the main camera shows it on this layer.</summary>
    internal void LendParallax(GameObject target)
    {
        var camera = Scene.Cameras.Main;
        target.Position += (camera.MidPoint - camera.Scroll - Map.Position - ParallaxOrigin) * (Vector2.One - Parallax);
        target.ScrollFactor = ScrollFactor + Parallax - Vector2.One;
    }

    /// <summary>Shows a layer's new contents. It takes only the settings that the file has changed, and keeps the game's.</summary>
    internal virtual void Reload(LayerData fresh)
    {
        T Changed<T>(Func<LayerData, T> read, T own) => Equals(read(Source), read(fresh)) ? own : read(fresh);
        Alpha = Changed(layer => layer.Alpha, Alpha);
        Tint = Changed(layer => layer.Tint, Tint);
        Visible = Changed(layer => layer.Visible, Visible);
        Parallax = Changed(layer => layer.Parallax, Parallax);
        BlendMode = Changed(layer => layer.BlendMode, BlendMode);
        Scale = Changed(layer => new Vector2(layer.Own.Scale), Scale);
        Position = Position + fresh.Offset - Source.Offset;
        OwnLook = (Changed(layer => layer.Own.Visible, OwnLook.Visible), Changed(layer => layer.Own.Alpha, OwnLook.Alpha));
        Source = fresh;
    }

    /// <inheritdoc/>
    protected sealed override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
            return;

        var toDevice = context.TransformOf(this, ShiftFor(context.Camera));
        context.ReportBounds(LocalBounds, toDevice);
        if (ViewFor(context, toDevice) is { } view)
            Paint(view);
    }

    internal LayerView? ViewFor(DrawContext context, Matrix3x2 toDevice)
    {
        if (!context.Camera.RoundPixels)
            toDevice.Translation += new Vector2(TieBreak);
        return !context.IsDiscarded && Matrix3x2.Invert(toDevice, out var toLayer)
            ? new(context, toDevice, context.Batch.Scissor.ToRectangle().GetBounds(toLayer), Tint.Faded(Alpha * context.Alpha))
            : null;
    }

    private protected abstract void Paint(in LayerView view);

    // The shift is a way in the world, so the layer's own scale and turn are taken out of it.
    private Vector2 ShiftFor(Camera camera) => Parallax != Vector2.One && Matrix3x2.Invert(WorldTransform, out var toLocal)
        ? PortableMath.TransformNormal((camera.MidPoint - Map.Position - ParallaxOrigin) * (Vector2.One - Parallax), toLocal)
        : default;
}
