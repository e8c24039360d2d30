namespace Gallery;

public sealed class RichTextTags : Scene
{
    protected override void Preload()
    {
        Load.Font("inter", "fonts/inter.ttf");
        Load.SpriteSheet("coin", "coin.png", new() { FrameWidth = 64 });
    }

    protected override void Create()
    {
        // This is a variable font, so every weight and the italic are true ones.
        Game.Texts.DefaultStyle = new() { Font = "inter" };
        Game.Texts.Styles["epic"] = new() { Color = Palette.Violet, Weight = FontWeight.Black, Size = 38 };
        Game.Texts.Effects["hop"] = (ref letter) =>
        {
            float beat = (float)((letter.Time / 90 - letter.Index + 24) % 24) / 4;
            letter.Offset += new Vector2(0, beat < 1 ? -40 * beat * (1 - beat) : 0);
        };

        Add.Graphics().FillStyle(Palette.Slate).FillRoundedRect(24, 24, 752, 350, 18);
        var card = Add.RichText(56, 44, """
            [epic]Sword of Embers[/epic]  [bgcolor=#ff5d8f][size=15][b] RARE [/b][/size][/bgcolor]
            [color=#9aa6d6][i]Forged at night, and [weight=200]light as a feather.[/weight][/i][/color]
            Deals [outline=#a3201c width=6][b][shake]120 fire[/shake][/b][/outline] damage, and makes [wave]slimes wobble[/wave].
            It is [rainbow]blessed by a unicorn[/rainbow], so you [hop]jump for joy[/hop].
            Was [s]900[/s], now [img=coin frame=0 height=30] [b]650[/b]. [fade]The offer is fading away[/fade]
            [url=bought]Buy it[/url] or [url=left]leave it[/url].
            """, new() { Size = 25, WrapWidth = 690, LineSpacing = 21 });

        var status = Add.Text(400, 412, "Point at a link", new() { Size = 18, Color = Palette.Mist }).SetOrigin(0.5f);
        card.LinkColor = Palette.Sky;
        card.LinkHoverColor = Palette.Mint;
        card.LinkOver += _ => status.Text = "Click it";
        card.LinkClicked += link => status.SetText($"You have {link.Url} it");
    }
}
