using System.Globalization;

namespace Phasor;

/// <summary>Names a frame of a texture. Pass a number or a name; left out, it means the texture's first frame.</summary>
public readonly record struct FrameId
{
    private FrameId(string? name, int? index)
    {
        Name = name;
        Index = index;
    }

    /// <summary>The frame's name, if it is asked for by name.</summary>
    public string? Name { get; }

    /// <summary>The frame's place in <see cref="Texture.Frames"/>, if it is asked for by number.</summary>
    public int? Index { get; }

    /// <summary>Converts a frame's number, counted from 0, to a frame id.</summary>
    public static implicit operator FrameId(int index) => new(null, index);

    /// <summary>Converts a frame's name to a frame id.</summary>
    public static implicit operator FrameId(string? name) => new(name, null);

    /// <inheritdoc/>
    public override string ToString() => Name ?? Index?.ToString(CultureInfo.InvariantCulture) ?? "";
}
