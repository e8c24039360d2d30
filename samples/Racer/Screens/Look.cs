using Phasor;
using Phasor.UI;

namespace Racer;

/// <summary>The colours and letters that the screens share.</summary>
public static class Look
{
    public static Color Plate => new(14, 20, 30, 205);

    public static Color Accent => 0xffc21a;

    public static Color Warning => 0xff4d3d;

    public static TextStyle Label { get; } = new() { Size = 13, Color = 0xb4c0d0, LetterSpacing = 1 };

    public static TextStyle Headline { get; } =
        new() { Size = 60, Color = Accent, StrokeColor = 0x141a26, StrokeThickness = 10, LetterSpacing = 2 };

    public static Theme Theme { get; } = (Theme.Dark with
    {
        Surface = 0x111823,
        Control = 0x2c384c,
        Well = 0x0a0f17,
        Accent = Accent,
        OnAccent = 0x141a26,
        FontSize = 18,
        CornerRadius = 10,
    })
        .WithStyle("label.title", new() { TextColor = Accent, FontSize = 34 })
        .WithStyle("button.menu", new() { FontSize = 21, MinWidth = 250, MinHeight = 46 })
        .WithStyle("button.menu:focus", new() { Fill = Accent, TextColor = 0x141a26 })
        .WithStyle("touch-button", new() { MinWidth = 100, MinHeight = 100, FontSize = 16 });

    /// <summary>Adds a column of large buttons, of which the first has the focus.</summary>
    public static Box AddMenu(this Scene scene, params (string Label, Action Choose)[] choices)
    {
        var menu = scene.Add.Column([.. choices.Select(choice => scene.Add.Button(choice.Label, choice.Choose).SetVariant("menu"))]);
        menu.Focus();
        return menu;
    }

    /// <summary>Darkens the scenes below one.</summary>
    public static void Dim(Scene scene) => scene.Cameras.Main.Background = new(8, 12, 20, 170);
}
