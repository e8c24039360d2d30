namespace Gallery;

public sealed class Emoji : Scene
{
    private static readonly (string Name, Color Color, string Message)[] Chat =
    [
        ("Mira", Palette.Rose, "Dragon down! 🐉⚔️🎉"),
        ("Kai 🇧🇷", Palette.Mint, "Loot: 💎💎 and a 🗝️"),
        ("[b]xX[/b]", Palette.Sky, "[size=99]my tags stay text 😅"),
        ("Noor", Palette.Amber, "👩🏽‍🚀 is ready 👍🏿 3️⃣ 2️⃣ 1️⃣ 🚀"),
    ];

    protected override void Preload() => Load.Font("emoji", "fonts/emoji.ttf");

    protected override void Create()
    {
        Game.Texts.DefaultStyle = new() { FallbackFonts = ["emoji"] };

        var bubbles = Add.Graphics().FillStyle(Palette.Slate);
        foreach (var (row, (name, color, message)) in Chat.Index())
        {
            // What players type goes in through the braces, and so is never read as markup.
            var line =
                Add.RichText(24, 28 + 74 * row, $"[color={color}]{name}[/color]  {message}", new() { Size = 26, Padding = new(20, 14) });
            bubbles.FillRoundedRect(line.X, line.Y, line.Width, line.Height, 20);
        }

        var prize = Add.Text(684, 104, "🏆", new() { Size = 104, Shadow = new(0, 0, Palette.Amber, Blur: 18) }).SetOrigin(0.5f).SetAngle(-8);
        Tweens.Add(prize, new() { Angle = 8, Duration = 900, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        Add.RichText(400, 382, "[wave amp=10]🍎🍋🍇🌈🔥❤️🌍🎮👾🦊[/wave]", new() { Size = 54, LetterSpacing = 6 }).SetOrigin(0.5f);
    }
}
