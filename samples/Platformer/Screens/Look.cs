using Phasor;
using Phasor.UI;

namespace Platformer;

/// <summary>The letters and the theme that the screens share.</summary>
public static class Look
{
    public static TextStyle Plain { get; } = new() { Size = 24, StrokeColor = 0x2b1a22, StrokeThickness = 6 };

    public static TextStyle Headline { get; } = Plain with { Size = 56, Color = 0xffc94a, StrokeThickness = 12, LetterSpacing = 2 };

    public static Theme Theme { get; } =
        new Theme { Surface = 0x241a33, Control = 0x43325a, Accent = 0xffc94a, OnAccent = 0x2b1a22, FontSize = 24, CornerRadius = 12 }
        .WithStyle("touch-button", new() { MinWidth = 104, MinHeight = 104 });

    /// <summary>Adds a line in the middle of the screen's width, which the camera does not move.</summary>
    public static Text AddLine(this Scene scene, float y, string text, TextStyle? style = null) =>
        scene.Add.Text(scene.Game.Width / 2f, y, text, style ?? Plain).SetOrigin(0.5f).SetScrollFactor(0);

    /// <summary>Adds a large button in the middle of the screen's width, which has the focus.</summary>
    public static void AddPrompt(this Scene scene, float y, string text, Action choose) => scene.Add.Button(text, choose)
        .SetTheme(Theme).SetVariant("primary").SetWidth(260).SetOrigin(0.5f).SetPosition(scene.Game.Width / 2f, y).Focus();
}
