namespace Gallery;

public sealed class HitAreas : Scene
{
    protected override void Preload() => Load.Image("jet", "jet.png");

    protected override void Create()
    {
        // A drawing can be made into a texture, for an image.
        Add.Graphics().SetVisible(false).LineStyle(30, Palette.Mint).StrokeCircle(70, 70, 54).GenerateTexture("ring", 140, 140);
        (string, GameObject)[] targets =
        [
            ("its bounds", Add.Rectangle(0, 0, 130, 100, Palette.Sky).SetInteractive(handCursor: true)),
            ("a shape", Add.Circle(0, 0, 66, Palette.Rose).SetInteractive(new Circle(66, 66, 66), handCursor: true)),
            (
                "a function",
                Add.Image(0, 0, "ring").SetInteractive(point => Vector2.Distance(point, new(70)) is > 39 and < 69, handCursor: true)),
            ("its texels", Add.Image(0, 0, "jet").SetInteractive(pixelPerfect: true, handCursor: true)),
        ];

        foreach (var (index, (label, target)) in targets.Index())
        {
            target.SetPosition(115 + 190 * index, 200).SetAlpha(0.5f);
            Add.Caption(target.X, 330, $"Hit by {label}");
            Tweens.Add(target, new() { Angle = 360, Duration = 12_000, Repeat = -1 });
            target.PointerOver += _ => target.Alpha = 1;
            target.PointerOut += _ => target.Alpha = 0.5f;
            target.Click += _ => Tweens.Add(target.SetScale(0.8f), new() { Scale = 1, Duration = 400, Ease = Ease.BackOut });
        }
    }
}
