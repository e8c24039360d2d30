using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>The settings of a layer that a <see cref="MapBuilder"/> adds. They are combined with those of its group.</summary>
public sealed record LayerConfig
{
    /// <summary>The layer's name, which need not be unique. Defaults to empty.</summary>
    public string Name { get; init => field = value ?? throw new ArgumentNullException(nameof(Name)); } = "";

    /// <summary>The layer's id in its file. Defaults to 0.</summary>
    public int Id { get; init; }

    /// <summary>The layer's class. Defaults to empty.</summary>
    public string Class { get; init => field = value ?? throw new ArgumentNullException(nameof(Class)); } = "";

    /// <summary>The group that the layer is in, from the same builder's <see cref="MapBuilder.AddGroup"/>. Defaults to none.</summary>
    public GroupLayerData? Group { get; init; }

    /// <summary>How far the layer is moved from its group, in pixels. Defaults to zero.</summary>
    public Vector2 Offset { get; init => field = Guard.Finite(value); }

    /// <summary>The layer's opacity, from 0 to 1. Defaults to 1.</summary>
    public float Alpha { get; init => field = Guard.InRange(value, 0, 1); } = 1;

    /// <summary>The tint that multiplies the layer's colours. Defaults to white.</summary>
    public Color Tint { get; init; } = Color.White;

    /// <summary>The parallax factor: how far the layer moves with the camera. Defaults to 1, which is as the world does.</summary>
    public Vector2 Parallax { get; init => field = Guard.Finite(value); } = Vector2.One;

    /// <summary>The point, in pixels, at which parallax does not move the layer. Defaults to the map's.</summary>
    public Vector2? ParallaxOrigin { get; init => field = value is { } origin ? Guard.Finite(origin) : null; }

    /// <summary>The layer's scale factor. Defaults to 1.</summary>
    public float Scale { get; init => field = Guard.Positive(value); } = 1;

    /// <summary>Whether the layer is shown. Defaults to true.</summary>
    public bool Visible { get; init; } = true;

    /// <summary>How the layer combines with what is behind it. With the default, normal, it has its group's mode.</summary>
    public BlendMode BlendMode { get; init; }

    /// <summary>The layer's custom properties.</summary>
    public MapProperties Properties { get; init => field = value ?? MapProperties.None; } = MapProperties.None;
}
