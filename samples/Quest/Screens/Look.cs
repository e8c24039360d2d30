namespace Quest;

/// <summary>The game's colours, fonts and theme.</summary>
public static class Look
{
    public static readonly Color Night = 0x14111f, Gold = 0xffcf5c, Cream = 0xf6ecd6, Red = 0xff6b5e, Green = 0x8be07a;

    public static void Apply(Game game)
    {
        game.Texts.DefaultStyle = new() { Color = Cream, FallbackFonts = ["japanese", "kufi"] };
        game.Texts.Styles["item"] = new() { Color = Gold };
        game.Texts.Styles["place"] = new() { Color = 0x8fd8ff };
        game.Texts.Styles["foe"] = new() { Color = Red };
        var theme = Theme.Dark with
        {
            Surface = 0x221c33,
            Control = 0x3d3356,
            Well = Night,
            Border = 0x65557f,
            Text = Cream,
            MutedText = 0xb0a3c4,
            Accent = Gold,
            OnAccent = Night,
            FontSize = 13,
            CornerRadius = 2,
            Spacing = 6,
        };
        game.UI.Theme = theme
            .WithStyle("panel", new() { Border = 0xb08a4a, BorderWidth = 2, CornerRadius = 4, Padding = 12 })
            .WithStyle("panel.portrait", new() { Fill = 0x3d3356, BorderWidth = 1, Padding = 2, MinWidth = 60, MinHeight = 60, Shadow = 0 })
            .WithStyle("panel.hud", new() { Fill = Night.Faded(0.72f), BorderWidth = 0, Padding = new(3, 8), Shadow = 0 })
            .WithStyle("label.title", new() { Font = "serif", FontSize = 20, FontWeight = FontWeight.Bold, TextColor = Gold })
            .WithStyle("label.heading", new() { Font = "serif", FontSize = 14, FontWeight = FontWeight.Bold, TextColor = Gold })
            .WithStyle("button", new() { MinHeight = 26, Padding = new(0, 12) })
            .WithStyle("button, stepper", new() { Border = 0x65557f, BorderWidth = 1 })
            .WithStyle("label.muted, label.goal", new() { FontSize = 12 })
            .WithStyle("button.primary", new() { Border = 0xb08a4a })
            .WithStyle("touch-button, stick", new() { Fill = Night.Faded(0.5f) })
            .WithStyle("button.hud", new() { Fill = Night.Faded(0.72f), BorderWidth = 0 })
            .WithStyle("button:pressed", new() { Sound = "blip" })
            .WithStyle("slot", new() { MinWidth = 44, MinHeight = 44 });
    }

    /// <summary>Large outlined lettering, to stand over a picture.</summary>
    public static Text Banner(Scene scene, LocalizedText text, float size) => scene.Add.Text(0, 0, text, new()
    {
        Font = "serif",
        Size = size,
        Weight = FontWeight.Bold,
        Color = Gold,
        StrokeColor = Night,
        StrokeThickness = size / 7,
        Shadow = new(0, size / 14, Night),
        Align = TextAlign.Center,
    });

    public static Image Icon(Scene scene, string frame) => scene.Add.Image(0, 0, Assets.Props, frame).SetScale(2);

    public static Image Backdrop(Scene scene) => scene.Add.Image(0, 0, "title").SetOrigin(0).SetScale(2);

    public static string Clock(double milliseconds) => $"{(int)(milliseconds / 60_000)}:{(int)(milliseconds / 1000) % 60:00}";
}
