
namespace Gallery;

public sealed class Eases : Scene
{
    private static readonly Ease[] Shown =
    [
        Ease.Linear, Ease.SineInOut, Ease.QuadIn, Ease.CubicOut, Ease.QuintInOut, Ease.ExpoIn, Ease.CircOut, Ease.BackInOut, Ease.BounceOut,
        Ease.Elastic(EaseForm.Out, period: 0.3f), Ease.Stepped(5), new(t => t + PortableMath.Sin(t * 3 * MathF.Tau) / 12),
    ];

    protected override void Create()
    {
        foreach (var (index, ease) in Shown.Index())
        {
            var corner = new Vector2(20 + index % 4 * 192, 14 + index / 4 * 143);
            var color = Palette.Hue(index / 12f);
            Vector2[] graph = [.. Enumerable.Range(0, 201).Select(i => new Vector2(18 + 148 * i / 200f, 104 - 68 * ease.Apply(i / 200f)))];
            Add.Graphics(corner.X, corner.Y).FillStyle(Palette.Slate).FillRoundedRect(0, 0, 184, 135, 12)
                .LineStyle(2.5f, color, join: LineJoin.Round).StrokePoints(graph);
            Add.Text(corner.X + 170, corner.Y + 128, ease.ToString(), new() { Size = 13, Color = Palette.Mist }).SetOrigin(1);

            // The time runs evenly from left to right, and only the height is eased.
            Tweens.Add(Add.Circle(corner.X + 18, corner.Y + 104, 6, Color.White), new()
            {
                X = TweenValue.By(148),
                Y = TweenValue.By(-68) with { Ease = ease },
                Duration = 3000,
                Hold = 500,
                Repeat = -1,
            });
        }
    }
}
