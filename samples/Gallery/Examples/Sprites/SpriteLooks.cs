namespace Gallery;

public sealed class SpriteLooks : Scene
{
    protected override void Preload() => Load.Image("jet", "jet.png");

    protected override void Create()
    {
        Show(0, "plain");
        Show(1, "scaled and turned").SetScale(0.7f).SetAngle(-35);
        Show(2, "flipped").SetFlip(true);
        Show(3, "faded").SetAlpha(0.35f);
        Show(4, "tinted").SetTint(Palette.Mint);
        Show(5, "four tints").SetTint(Palette.Rose, Palette.Amber, Palette.Sky, Palette.Mint);
        Show(6, "filled").SetTintFill(Palette.Amber);
        Show(7, "cropped").SetCrop(0, 0, 128, 56);
    }

    private Image Show(int place, string label)
    {
        float x = 121 + place % 4 * 186;
        float y = 112 + place / 4 * 204;
        Add.Rectangle(x, y + 12, 170, 188, Palette.Slate).SetRounded(14);
        Add.Text(x, y + 80, label, new() { Color = Palette.Mist }).SetOrigin(0.5f);
        return Add.Image(x, y, "jet");
    }
}
