namespace Gallery;

public sealed class BitmapFonts : Scene
{
    protected override void Preload()
    {
        Load.Image("stars", "stars.png");
        Load.BitmapFont("arcade", "arcade-font.fnt");
        Load.Image("pixel", "pixel-font.png");
    }

    protected override void Create()
    {
        Textures["pixel"].Filter = TextureFilter.Nearest;
        var cells = new FontGridConfig { Characters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,!?:-", Width = 6, Height = 8 };
        Cache.BitmapFonts.Add("pixel", BitmapFont.FromGrid(Textures["pixel"].BaseFrame, cells));

        Add.TileSprite(400, 225, 800, 450, "stars");
        Add.BitmapText(400, 76, "arcade", "HIGH SCORES").SetOrigin(0.5f);

        string[] rows = ["1ST  ADA  982450", "2ND  KIT  771300", "3RD  ZOE  640125", "4TH  MAX  512800", "5TH  IVY  203975"];
        foreach (var (index, row) in rows.Index())
            Add.BitmapText(400, 160 + 42 * index, "pixel", row, size: 32).SetOrigin(0.5f).SetTint(Palette.Hue(0.1f + 0.17f * index));

        var prompt = Add.BitmapText(400, 400, "pixel", "INSERT COIN!", size: 16).SetOrigin(0.5f);
        Time.Every(700, () => prompt.Visible = !prompt.Visible);
    }
}
