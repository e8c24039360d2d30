using System.Numerics;

namespace Phasor;

/// <summary>Reads an <c>.aseprite</c> file's frames, times, tags and slices.</summary>
internal sealed record AsepriteReader(AsepriteConfig Config) : TextureReaderBase
{
    /// <summary>Makes a frame of each slice, from where it first shows.</summary>
    public static void AddSlices(Texture texture, IEnumerable<AsepriteSlice> slices)
    {
        foreach (var slice in slices.Where(slice => slice.Frame >= 0 && slice.Frame < texture.Frames.Count))
        {
            var frame = texture.Frames[slice.Frame];
            if (texture.Table.Slices.ContainsKey(slice.Name) || frame.IsTrimmed || !slice.Bounds.FitsIn(frame.Width, frame.Height)
                || frame.Part(slice.Bounds) is not { } part)
                continue;

            texture.Table.Slices[slice.Name] = new(part.Texture, slice.Name, frame.Index, part.Region, part.Layout with
            {
                Pivot = slice.Pivot / part.Size,
                Borders = slice.Middle is { } middle && middle.FitsIn(part.Width, part.Height)
                    ? new(middle.X, part.Width - middle.Right, middle.Y, part.Height - middle.Bottom)
                    : null,
            });
        }
    }

    public override IEnumerable<Texture?> ReadInSteps(AssetFile file)
    {
        byte[]? bytes;
        while (!file.TryRead(file.ReadBytes, out bytes))
            yield return null;
        if (!AsepriteFormat.IsOne(bytes))
        {
            throw new InvalidDataException(
                $"{FileKind.Describe(bytes)}, and Load.Aseprite takes an .aseprite file. For an exported sheet's JSON, use Load.Atlas.");
        }

        ImageDecoder.ReadHeader(bytes, file.Limits).Format.CheckWhole(bytes);
        var sprite = new AsepriteFile(bytes, file.Limits);
        ChooseLayers(sprite.Layers);
        var painter = new AsepritePainter(sprite, file.Limits);
        var frames = LayoutsOf(sprite, file.Limits).Select((layout, index) => (painter.Paint(index), layout));
        foreach (var texture in FrameSheets.Pack(file, sprite.Frames.Count, frames))
        {
            if (texture is not null)
            {
                AddSlices(texture, sprite.Slices);
                texture.Table.Tags.AddRange(sprite.Tags.Select((tag, index) => TagOf(tag, index, sprite.Frames.Count)));
            }

            yield return texture;
        }
    }

    private static FrameTag TagOf(AsepriteTag tag, int index, int frames) => new(tag.Name.Length > 0 ? tag.Name : $"Tag {index + 1}")
    {
        From = Math.Min(tag.From, frames - 1),
        To = Math.Min(Math.Max(tag.From, tag.To), frames - 1),
        IsReversed = tag.Direction is 1 or 3,
        IsPingPong = tag.Direction is 2 or 3,
        Plays = tag.Plays > 0 ? tag.Plays : null,
    };

    private static HashSet<AsepriteLayer> Named(List<AsepriteLayer> layers, IEnumerable<string> names) =>
    [
        .. names.SelectMany(name => layers.FindAll(layer => layer.Name == name || layer.Path == name) is { Count: > 0 } found
            ? found
            : throw new InvalidDataException($"It has no layer \"{name}\". It has: {NearNames.List(name, layers.Select(l => l.Path))}.")),
    ];

    private void ChooseLayers(List<AsepriteLayer> layers)
    {
        if (Config.Layers is not null)
        {
            var chosen = Named(layers, Config.Layers);
            bool IsInChosen(AsepriteLayer? layer) => layer is not null && (chosen.Contains(layer) || IsInChosen(layer.Parent));
            layers.ForEach(layer => layer.IsVisible &= IsInChosen(layer));
            foreach (var layer in chosen)
            {
                for (var shown = layer; shown is not null; shown = shown.Parent)
                    shown.IsVisible = true;
            }
        }

        foreach (var layer in Named(layers, Config.HiddenLayers))
            layer.IsVisible = false;
    }

    private IEnumerable<FrameLayout> LayoutsOf(AsepriteFile sprite, AssetLimits limits)
    {
        string? pivotName = Config.PivotSlice ?? sprite.Slices.Find(slice => slice is { Pivot: not null, Middle: null })?.Name;
        if (pivotName is not null && !sprite.Slices.Exists(slice => slice.Name == pivotName && slice.Pivot is not null))
            throw new InvalidDataException($"It has no slice \"{pivotName}\" with a pivot.");

        // A slice stays as it is until its next key.
        var keys = sprite.Slices.ToLookup(slice => slice.Frame);
        var size = new Vector2(sprite.Width, sprite.Height);
        FrameLayout layout = default;
        long copied = 0;
        foreach (var (index, frame) in sprite.Frames.Index())
        {
            if (keys.Contains(index))
            {
                Dictionary<string, PixelRect> slices = layout.Slices is null ? [] : new(layout.Slices);
                limits.CheckElements(copied += slices.Count, "slices");
                foreach (var key in keys[index])
                {
                    slices[key.Name] = key.Bounds;
                    if (key.Bounds.IsEmpty)
                        slices.Remove(key.Name);
                    else if (key.Name == pivotName)
                        layout = layout with { Pivot = (new Vector2(key.Bounds.X, key.Bounds.Y) + key.Pivot) / size };
                }

                layout = layout with { Slices = slices };
            }

            yield return layout with { Duration = frame.Duration };
        }
    }
}
