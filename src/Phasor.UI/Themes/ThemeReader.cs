using System.Globalization;
using System.Text.Json;

namespace Phasor.UI;

/// <summary>Reads a theme from JSON. docs/ui-themes.md describes the format.</summary>
internal sealed record ThemeReader : AssetReader<Theme>
{
    private const double MostPixels = 10_000;

    public override Theme Read(AssetFile file)
    {
        var json = CheckedJson.Parse(file.ReadText());
        var theme = Theme.Dark;
        foreach (var (_, value) in json.Fields.Where(field => KeyOf(field.Name) == "base"))
        {
            theme = KeyOf(value.Text) switch
            {
                "dark" => Theme.Dark,
                "light" => Theme.Light,
                _ => throw value.Error("must be \"dark\" or \"light\""),
            };
        }

        return json.Fields.Aggregate(theme with { Path = file.Path }, (before, field) => ReadField(before, field.Name, field.Value));
    }

    public override Theme Reload(Game game, Theme live, Theme fresh)
    {
        // A key that is mistyped while the game runs must keep the old theme, and not end the game at its next frame.
        ThemeAssets.Check(game, fresh);
        game.UI.Replace(live, fresh);
        return fresh;
    }

    /// <summary>A name in any letter case, and with or without dashes, as people write them.</summary>
    private static string KeyOf(string name) => string.Concat(name.Where(letter => letter is not ('-' or '_' or ' '))).ToLowerInvariant();

    private static Theme ReadField(Theme theme, string name, CheckedJson value) => KeyOf(name) switch
    {
        "base" or "$schema" => theme,
        "surface" => theme with { Surface = ColorOf(value) },
        "control" => theme with { Control = ColorOf(value) },
        "well" => theme with { Well = ColorOf(value) },
        "border" => theme with { Border = ColorOf(value) },
        "text" => theme with { Text = ColorOf(value) },
        "mutedtext" => theme with { MutedText = ColorOf(value) },
        "accent" => theme with { Accent = ColorOf(value) },
        "onaccent" => theme with { OnAccent = ColorOf(value) },
        "danger" => theme with { Danger = ColorOf(value) },
        "font" => theme with { Font = value.Text },
        "fontsize" => theme with { FontSize = Pixels(value, least: 1) },
        "cornerradius" => theme with { CornerRadius = Pixels(value) },
        "spacing" => theme with { Spacing = Pixels(value) },
        "transition" => theme with { Transition = Pixels(value) },
        "styles" => value.Fields.Aggregate(theme, (before, field) => ReadRule(before, field.Name, field.Value)),
        _ => throw Unknown(
            value, name,
            "base surface control well border text mutedText accent onAccent danger font fontSize cornerRadius spacing transition styles"),
    };

    private static Theme ReadRule(Theme theme, string selectors, CheckedJson value)
    {
        var style = value.Fields.Aggregate(new Style(), (before, field) => ReadField(before, field.Name, field.Value));
        try
        {
            return theme.WithStyle(selectors, style);
        }
        catch (ArgumentException e)
        {
            throw value.Error($"is no selector. {e.Message.TrimEnd('.')}", e);
        }
    }

    private static Style ReadField(Style style, string name, CheckedJson value) => KeyOf(name) switch
    {
        "fill" => style with { Fill = ColorOf(value) },
        "border" => style with { Border = ColorOf(value) },
        "borderwidth" => style with { BorderWidth = Pixels(value) },
        "cornerradius" => style with { CornerRadius = Pixels(value) },
        "shadow" => style with { Shadow = Pixels(value) },
        "skin" => style with { Skin = SkinOf(value) },
        "tint" => style with { Tint = ColorOf(value) },
        "highlight" => style with { Highlight = (float)value.Number(-1, 1) },
        "opacity" => style with { Opacity = (float)value.Number(0, 1) },
        "textcolor" => style with { TextColor = ColorOf(value) },
        "font" => style with { Font = value.Text },
        "fontsize" => style with { FontSize = Pixels(value, least: 1) },
        "fontweight" => style with { FontWeight = (int)value.Number(1, 1000) },
        "padding" => style with { Padding = EdgesOf(value) },
        "gap" => style with { Gap = Pixels(value) },
        "minwidth" => style with { MinWidth = Pixels(value) },
        "minheight" => style with { MinHeight = Pixels(value) },
        "transition" => style with { Transition = Pixels(value) },
        "sound" => style with { Sound = value.Text },
        _ => throw Unknown(
            value, name,
            "fill border borderWidth cornerRadius shadow skin tint highlight opacity textColor font fontSize fontWeight padding gap "
                + "minWidth minHeight transition sound"),
    };

    private static Skin SkinOf(CheckedJson json)
    {
        var skin = json.Fields.Aggregate(new Skin("", 0), (before, field) => ReadField(before, field.Name, field.Value));
        return skin.Texture.Length > 0 ? skin : throw json.Error("has no \"texture\"");
    }

    private static Skin ReadField(Skin skin, string name, CheckedJson value) => KeyOf(name) switch
    {
        "texture" => skin with { Texture = value.Text },
        "frame" => skin with { Frame = value.Kind == JsonValueKind.Number ? (FrameId)(int)value.Number(0) : (FrameId)value.Text },
        "borders" => skin with { Borders = BordersOf(EdgesOf(value)) },
        "scale" => skin with { Scale = MathF.Max(0.01f, Pixels(value)) },
        "tiles" => skin with { Tiles = value.Boolean },
        _ => throw Unknown(value, name, "texture frame borders scale tiles"),
    };

    private static SliceBorders BordersOf(Edges edges) => new((int)edges.Left, (int)edges.Right, (int)edges.Top, (int)edges.Bottom);

    private static float Pixels(CheckedJson value, double least = 0) => (float)value.Number(least, MostPixels);

    private static Edges EdgesOf(CheckedJson value) => value.Kind != JsonValueKind.Array
        ? Pixels(value)
        : value.Items.Select(item => Pixels(item)).ToArray() switch
        {
            [var all] => all,
            [var vertical, var horizontal] => new(vertical, horizontal),
            [var top, var right, var bottom, var left] => new Edges(top, right, bottom, left),
            var other => throw value.Error(string.Create(CultureInfo.InvariantCulture, $"must have 1, 2 or 4 numbers, not {other.Length}")),
        };

    private static Color ColorOf(CheckedJson value) =>
        Color.TryParse(value.Text, out var color) ? color : throw value.Error("must be a CSS colour, such as \"#3366ff\"");

    private static InvalidDataException Unknown(CheckedJson value, string name, string known) =>
        value.Error($"is no setting. There are: {NearNames.List(name, known.Split(' '))}");
}
