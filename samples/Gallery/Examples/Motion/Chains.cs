namespace Gallery;

public sealed class Chains : Scene
{
    protected override void Preload()
    {
        Load.SpriteSheet("planets", "planets.png", new() { FrameWidth = 128 });
        Load.Image("stars", "stars.png");
        Load.Image("ground", "ground.png");
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "stars");
        Add.Image(400, 410, "ground");

        for (int i = 0; i < 5; i++)
        {
            var ball = Add.Image(120 + 140 * i, 378, "planets", i).SetOrigin(0.5f, 0.97f).SetScale(0.8f);
            Tweens.Chain(ball, new()
            {
                Delay = 190 * i,
                Loop = -1,
                Tweens =
                [
                    new() { Scale = new Vector2(1.05f, 0.5f), Duration = 160, Ease = Ease.QuadOut },
                    new() { Scale = new Vector2(0.68f, 0.95f), Duration = 90 },
                    new() { Y = 140, Scale = 0.8f, Duration = 450, Ease = Ease.QuadOut },
                    new() { Y = 378, Scale = new Vector2(0.72f, 0.9f), Duration = 450, Ease = Ease.QuadIn },
                ],
            });
        }
    }
}
