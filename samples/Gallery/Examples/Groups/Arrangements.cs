namespace Gallery;

public sealed class Arrangements : Scene
{
    protected override void Preload() => Load.Atlas("gems", "gems.json");

    protected override void Create()
    {
        Gems(16).PlaceOnGrid(40, 40, columns: 4, cellWidth: 48);
        Gems(12).PlaceOn(new Circle(400, 136, 84), rotate: true);
        Gems(15).PlaceOn(Triangle.Equilateral(new(660, 48), 200));
        Gems(19).PlaceOn(new SplineCurve(60, 340, 190, 290, 330, 345, 470, 285, 610, 345, 740, 295), rotate: true);
        Gems(16).PlaceOn(new Line(60, 405, 740, 405));
    }

    private Image[] Gems(int count)
    {
        Image[] gems = [.. Enumerable.Range(0, count).Select(i => Add.Image(0, 0, "gems", i % 6).SetScale(0.42f))];
        Tweens.AddEach(gems, new() { Scale = 0.55f, Duration = 250, Yoyo = true, Delay = Stagger.Range(0, 1500), Loop = -1 });
        return gems;
    }
}
