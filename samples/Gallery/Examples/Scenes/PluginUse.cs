namespace Gallery;

/// <summary>Rings that spread from each press, in any scene that asks for them.</summary>
public sealed class Ripples : ScenePlugin
{
    public void At(Vector2 point, Color color)
    {
        var ring = Scene.Add.Circle(point.X, point.Y, 90).SetFillStyle(color, 0.2f).SetStrokeStyle(4, color).SetScale(0);
        Scene.Tweens.Add(ring, new() { Scale = 1, Alpha = 0, Duration = 1800, Ease = Ease.QuadOut }).WhenEnded(_ => ring.Destroy());
    }

    protected override void Start() => Scene.Input.PointerDown += e => At(e.WorldPosition, Color.White);
}

public static class RipplesInScenes
{
    extension(Scene scene)
    {
        public Ripples Ripples => scene.GetPlugin(() => new Ripples());
    }
}

public sealed class PluginUse : Scene
{
    protected override void Create()
    {
        Add.Caption(400, 425, "this.Ripples is a plugin. Click anywhere.");
        Time.Every(
            90, () => this.Ripples.At(new Rectangle(60, 60, 680, 300).GetRandomPoint(Game.Random), Palette.Hue(Game.Random.Fraction())));
    }
}
