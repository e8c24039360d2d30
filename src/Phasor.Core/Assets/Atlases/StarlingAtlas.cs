using System.Collections;
using System.Numerics;

namespace Phasor;

/// <summary>Reads the XML of Starling and Sparrow.</summary>
internal static class StarlingAtlas
{
    public static IEnumerable Read(string text, AssetLimits limits, AtlasBuilder atlas)
    {
        List<MarkupElement> entries = [];
        foreach (object? step in MarkupElement.FromXml(text, limits, entries))
            yield return step;
        if (entries is not [{ Name: "TextureAtlas" } root, ..])
            throw new InvalidDataException("It is not a Starling atlas: it does not begin with <TextureAtlas>.");

        foreach (object? step in atlas.AddPage(root.Attributes.GetValueOrDefault("imagePath")))
            yield return step;
        foreach (var entry in entries.Where(entry => entry.Name == "SubTexture"))
        {
            // Unlike in JSON, the size is that of the texels as they are stored.
            var region = new PixelRect(entry.Whole("x"), entry.Whole("y"), entry.Whole("width"), entry.Whole("height"));
            bool isRotated = entry.Attributes.GetValueOrDefault("rotated") is "true" or "True" or "1";
            var (width, height) = isRotated ? (region.Height, region.Width) : (region.Width, region.Height);
            var whole = new PixelRect(
                -entry.Whole("frameX", 0), -entry.Whole("frameY", 0), entry.Whole("frameWidth", width), entry.Whole("frameHeight", height));

            atlas.AddFrame(entry.Text("name"), region, new()
            {
                Rotated = isRotated,
                Untrimmed = whole.IsEmpty ? null : whole,
                Pivot = (entry.Has("pivotX") || entry.Has("pivotY")) && !whole.IsEmpty
                    ? new Vector2(entry.Number("pivotX", 0) / whole.Width, entry.Number("pivotY", 0) / whole.Height)
                    : null,
            });
            yield return null;
        }
    }
}
