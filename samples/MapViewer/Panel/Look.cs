namespace MapViewer;

/// <summary>The colours and sizes that the panel's parts share.</summary>
public static class Look
{
    private static readonly Color Accent = 0x4db8ff;

    public static Theme Theme { get; } = new Theme { Surface = 0x1b232e, Control = 0x2d3a4b, Accent = Accent, FontSize = 14 }
        .WithStyle("label.heading", new() { FontSize = 12, TextColor = Accent, Padding = new(12, 0, 0, 0) })
        .WithStyle("label.layer", new() { TextColor = 0xf5c84c, Padding = new(4, 0, 0, 0) })
        .WithStyle("button", new() { FontSize = 13, MinHeight = 26, Padding = new(0, 10) });
}
