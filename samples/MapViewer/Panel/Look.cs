namespace MapViewer;

/// <summary>The colours and measures that the panel's parts share.</summary>
public static class Look
{
    public const float Inset = 20, InnerWidth = ViewerGame.PanelWidth - 2 * Inset;

    public static Color Panel => 0x1b232e;

    public static Color Raised => 0x2d3a4b;

    public static Color Pale => 0x9fb0c4;

    public static Color Accent => 0x4db8ff;

    public static TextStyle Heading { get; } = new() { Size = 12, Color = Accent, LetterSpacing = 1.2f };
}
