using System.Numerics;
using Phasor.Rendering;
using Settings = Phasor.TextStyle.Settings;

namespace Phasor;

/// <summary>What each tag does.</summary>
internal readonly ref struct MarkupTags(Game game, MarkupDocument document)
{
    private const float MostPixels = 4096;

    private static readonly string[] BuiltIn =
    [
        "b", "i", "u", "s", "color", "bgcolor", "size", "font", "weight", "outline", "lang", "features", "url", "img", "wave", "shake",
        "fade", "rainbow", "speed", "pause", "page", "br", "lb", "rb",
    ];

    /// <summary>Carries out an opening tag. Returns whether it has to be closed.</summary>
    public bool Apply(in MarkupTag tag, ref MarkupStyle style)
    {
        Span<char> lower = stackalloc char[8];
        ReadOnlySpan<char> name = lower[..Math.Max(0, tag.Name.ToLowerInvariant(lower))];
        if (Insert(tag, name, style))
            return false;

        // The game's names come first, so that a new built-in tag never takes one over.
        if (game.Texts.NamedStyles.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(tag.Name, out var named))
            ApplyNamed(tag, named, ref style);
        else if (game.Texts.NamedEffects.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(tag.Name, out var effect))
            AddEffect(tag, effect, parameters: null, ref style);
        else if (BuiltInEffects.Find(name) is { } builtIn)
            AddEffect(tag, builtIn.Effect, builtIn.Parameters, ref style);
        else if (!Change(tag, name, ref style))
            throw Unknown(tag);
        return true;
    }

    private static bool Bare(in MarkupTag tag) => tag.Rest.IsEmpty ? true : throw tag.Error("takes no value");

    private static void SetSize(in MarkupTag tag, ref MarkupStyle style)
    {
        bool isShare = tag.Value is [.., '%'];
        style.Size = isShare ? style.Size : tag.Number(tag.Value, 1, MostPixels);
        style.SizeFactor = isShare ? Math.Clamp(style.SizeFactor * tag.Number(tag.Value[..^1], 1, 10_000) / 100, 0.01f, 100) : 1;
    }

    /// <summary>Carries out a tag that stands alone, and returns false for any other.</summary>
    private bool Insert(in MarkupTag tag, scoped ReadOnlySpan<char> name, in MarkupStyle style)
    {
        string? characters = name switch { "lb" => "[", "rb" => "]", "br" => "\n", "page" => "\f", _ => null };
        if (characters is not null && Bare(tag))
            document.Append(characters, style);
        else if (name is "pause")
            document.Pauses.Add(new(document.Text.Count, tag.Number(tag.Value, 0, 3_600_000)));
        else if (name is "img")
            AddImage(tag, style);
        else
            return false;
        return true;
    }

    private bool Change(in MarkupTag tag, scoped ReadOnlySpan<char> name, ref MarkupStyle style)
    {
        switch (name)
        {
            case "b" when Bare(tag):
                style.Weight = FontWeight.Bold;
                break;
            case "i":
                style.Italic = Bare(tag);
                break;
            case "u":
                style.Underline = Bare(tag);
                break;
            case "s":
                style.Strikethrough = Bare(tag);
                break;
            case "color":
                style.Color = ReadColor(tag, tag.Value);
                break;
            case "bgcolor":
                style.Highlight = ReadColor(tag, tag.Value);
                break;
            case "size":
                SetSize(tag, ref style);
                break;
            case "font":
                style.Font = Find(tag, game.Cache.Fonts, Read(tag.Value), "font");
                break;
            case "weight":
                style.Weight = (int)tag.Number(tag.Value, 1, 1000);
                break;
            case "outline":
                SetOutline(tag, ref style);
                break;
            case "lang":
                style.Language = Read(tag.Value);
                break;
            case "features":
                style.Features = FontSetting.IsValid(tag.Value) ? Read(tag.Value) : throw tag.Error("needs features such as tnum, -liga");
                break;
            case "speed":
                style.Speed *= tag.Number(tag.Value, 0.001f, 1000);
                break;
            case "url":
                style.Link = document.Links.Count;
                document.Links.Add(Read(tag.Value));
                break;
            default:
                return false;
        }

        return true;
    }

    private void ApplyNamed(in MarkupTag tag, TextStyle named, ref MarkupStyle style)
    {
        Bare(tag);
        if (named.Sets(Settings.Font))
            style.Font = named.Font is { } key ? Find(tag, game.Cache.Fonts, key, "font") : Font.Default;
        if (named.Sets(Settings.Size))
        {
            style.Size = Guard.Positive(named.Size, nameof(named.Size));
            style.SizeFactor = 1;
        }

        style.Weight = named.Sets(Settings.Weight) ? Guard.InRange(named.Weight, 1, 1000, nameof(named.Weight)) : style.Weight;
        style.Italic = named.Sets(Settings.Italic) ? named.Italic : style.Italic;
        style.Underline = named.Sets(Settings.Underline) ? named.Underline : style.Underline;
        style.Strikethrough = named.Sets(Settings.Strikethrough) ? named.Strikethrough : style.Strikethrough;
        style.Features = FontSetting.Checked(named.FontFeatures, nameof(named.FontFeatures)) ?? style.Features;
        style.Variations = FontSetting.Checked(named.FontVariations, nameof(named.FontVariations)) ?? style.Variations;
        style.Language = named.Language ?? style.Language;
        style.Color = named.Sets(Settings.Color) ? named.Color : style.Color;
        style.Highlight = named.Sets(Settings.Background) ? named.Background : style.Highlight;
        style.StrokeColor = named.Sets(Settings.StrokeColor) ? named.StrokeColor : style.StrokeColor;
        if (named.Sets(Settings.StrokeThickness))
            style.StrokeThickness = Guard.NotNegative(named.StrokeThickness, nameof(named.StrokeThickness));
    }

    private void SetOutline(in MarkupTag tag, ref MarkupStyle style)
    {
        style.StrokeThickness = 4;
        for (var attribute = tag.Attributes; attribute.MoveNext();)
        {
            if (attribute.Is("") || attribute.Is("color"))
                style.StrokeColor = ReadColor(tag, attribute.Value);
            else if (attribute.Is("width"))
                style.StrokeThickness = tag.Number(attribute.Value, 0, 256);
            else
                throw tag.Error($"has no setting \"{attribute.Key}\". It takes a colour and width=");
        }
    }

    private void AddImage(in MarkupTag tag, MarkupStyle style)
    {
        Texture? texture = null;
        string? frameName = null;
        float? width = null;
        float? height = null;
        for (var attribute = tag.Attributes; attribute.MoveNext();)
        {
            if (attribute.Is(""))
                texture = Find(tag, game.Textures, Read(attribute.Value), "texture");
            else if (attribute.Is("frame"))
                frameName = Read(attribute.Value);
            else if (attribute.Is("width"))
                width = tag.Number(attribute.Value, 1, MostPixels);
            else if (attribute.Is("height"))
                height = tag.Number(attribute.Value, 1, MostPixels);
            else
                throw tag.Error($"has no setting \"{attribute.Key}\". It takes frame=, width= and height=");
        }

        if (texture is null)
            throw tag.Error("needs the key of a texture, as in [img=coin]");

        var frame = texture.FindFrame(frameName) ?? (int.TryParse(frameName, out int index) ? texture.FindFrame(index) : null)
            ?? throw tag.Error($"names a frame that \"{texture.Key}\" lacks. It has "
                + NearNames.List(frameName!, texture.Frames.Select(other => other.Name)));
        style.Image = frame;
        style.ImageSize = frame.Size * (width / frame.Size.X ?? height / frame.Size.Y ?? 1);
        style.ImageSize = new Vector2(width ?? style.ImageSize.X, height ?? style.ImageSize.Y);
        document.Append([MarkupDocument.ImageCharacter], style);
    }

    /// <param name="tag">The effect's tag.</param>
    /// <param name="effect">What it does.</param>
    /// <param name="parameters">The names that it takes, or null for any.</param>
    /// <param name="style">Gets it.</param>
    private void AddEffect(in MarkupTag tag, TextEffect effect, string[]? parameters, ref MarkupStyle style)
    {
        int first = document.Parameters.Count;
        for (var attribute = tag.Attributes; attribute.MoveNext();)
        {
            string key = Read(attribute.Key);
            if (key == "" || parameters?.Contains(key, StringComparer.OrdinalIgnoreCase) == false)
                throw tag.Error($"has no setting \"{key}\". It takes {string.Join("=, ", parameters ?? ["name"])}=");
            document.Parameters.Add(new(key, tag.Number(attribute.Value, -1e6f, 1e6f)));
        }

        document.Effects.Add(new(effect, style.Effect, document.Text.Count, document.Text.Count, first..document.Parameters.Count));
        style.Effect = document.Effects.Count - 1;
    }

    private static T Find<T>(in MarkupTag tag, AssetStore<T> store, string key, string kind) where T : notnull =>
        store.TryGet(key, out var asset)
            ? asset
            : throw tag.Error($"names no {kind} that is loaded. Loaded: {NearNames.List(key, store.Keys)}");

    private Color ReadColor(in MarkupTag tag, ReadOnlySpan<char> value) =>
        Color.TryParse(Read(value), out var color) || (value.Length is 6 or 8 && Color.TryParse(Read(['#', .. value]), out color))
            ? color
            : throw tag.Error($"needs a colour such as red or #ffcc00 where it has \"{value}\"");

    private string Read(ReadOnlySpan<char> value)
    {
        string text = game.Texts.Values.Get(value);
        return value.Contains('[') ? MarkupParser.Unescape(text) : text;
    }

    private FormatException Unknown(in MarkupTag tag)
    {
        string near = NearNames.List(tag.Name.ToString(), [.. BuiltIn, .. game.Texts.Styles.Keys, .. game.Texts.Effects.Keys]);
        return tag.Error($"is not known. For a bracket as text, write [lb]. The tags are {near}");
    }
}
