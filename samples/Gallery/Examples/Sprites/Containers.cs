namespace Gallery;

public sealed class Containers : Scene
{
    protected override void Preload()
    {
        Load.Image("stars", "stars.png");
        Load.SpriteSheet("planets", "planets.png", new() { FrameWidth = 128 });
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "stars");
        var sun = Add.Container(400, 225, Add.Image(0, 0, "planets", 0).SetScale(0.75f));

        Orbit(sun, frame: 3, radius: 82, size: 0.2f, year: 3100);
        Orbit(Orbit(sun, frame: 1, radius: 160, size: 0.36f, year: 7000), frame: 4, radius: 38, size: 0.12f, year: 1300);
        var giant = Orbit(sun, frame: 2, radius: 300, size: 0.6f, year: 26000);
        Orbit(giant, frame: 4, radius: 54, size: 0.1f, year: 1700);
        Orbit(giant, frame: 4, radius: 74, size: 0.15f, year: 3300);
    }

    /// <summary>An arm that turns about its parent carries the body, and whatever is put into the body goes along.</summary>
    private Container Orbit(Container parent, int frame, float radius, float size, double year)
    {
        var body = Add.Container(radius, 0, Add.Image(0, 0, "planets", frame).SetScale(size));
        var arm = Add.Container(0, 0, Add.Circle(0, 0, radius).SetStrokeStyle(1.5f, Palette.Mist, 0.3f), body);
        parent.Add(arm);

        Tweens.Add(arm, new() { Angle = 360, Duration = year, Repeat = -1 });
        Tweens.Add(body, new() { Angle = -360, Duration = year, Repeat = -1 });
        return body;
    }
}
