namespace Gallery;

/// <summary>Rings that spread from each press, in any scene that asks for them.</summary>
public sealed class Ripples : ScenePlugin
{
    // A shape keeps the quads that it is drawn with, so rings are used again.
    private Group<CircleShape> _rings = null!;

    public void At(Vector2 point, Color color)
    {
        var ring = _rings.Get(point.X, point.Y)!.SetFillStyle(color, 0.2f).SetStrokeStyle(4, color).SetScale(0).SetAlpha(1);
        Scene.Tweens.Add(ring, new() { Scale = 1, Alpha = 0, Duration = 1800, Ease = Ease.QuadOut })
            .WhenEnded(_ => _rings.KillAndHide(ring));
    }

    protected override void Start()
    {
        _rings = Scene.Add.Group(() => new CircleShape(Scene, 0, 0, 90));
        Scene.Input.PointerDown += e => At(e.WorldPosition, Color.White);
    }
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
