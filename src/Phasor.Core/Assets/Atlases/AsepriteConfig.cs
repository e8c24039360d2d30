namespace Phasor;

/// <summary>Which layers of an Aseprite file are loaded. Each is named as in the editor, or by its path, such as "Hats/Red".</summary>
public sealed record AsepriteConfig
{
    /// <summary>The only layers and groups to show, even if they are hidden in the file. Defaults to all that are visible.</summary>
    public IReadOnlyList<string>? Layers { get; init; }

    /// <summary>Layers and groups to leave out. Defaults to none.</summary>
    public IReadOnlyList<string> HiddenLayers { get; init => field = value ?? throw new ArgumentNullException(nameof(HiddenLayers)); } = [];

    /// <summary>The slice whose pivot is each frame's origin. Defaults to the first that has a pivot and is no nine-slice.</summary>
    public string? PivotSlice { get; init; }

    /// <inheritdoc/>
    public bool Equals(AsepriteConfig? other) => other is not null && PivotSlice == other.PivotSlice
        && HiddenLayers.SequenceEqual(other.HiddenLayers)
        && (Layers is null || other.Layers is null ? Layers == other.Layers : Layers.SequenceEqual(other.Layers));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Layers?.Count, HiddenLayers.Count, PivotSlice);
}
