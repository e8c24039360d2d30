using Phasor.Physics;

namespace Gallery;

public sealed class Bouncing : Scene
{
    protected override void Create()
    {
        this.Physics.Gravity = new(0, 500);
        var pegs = Add.Group<GameObject>();
        var balls = Add.Group<GameObject>();
        for (int i = 0; i < 18; i++)
        {
            var peg = pegs.Add(Add.Circle(75 + i % 6 * 120 + i / 6 % 2 * 60, 130 + i / 6 * 85, 12, Palette.Mist).SetAlpha(0.4f));
            this.Physics.AddStaticBody(peg).SetCircle(12);
        }

        this.Physics.AddCollider(balls, balls);
        this.Physics.AddCollider(balls, pegs).Entered += hit => Tweens.Add(hit.Second.SetAlpha(1), new() { Alpha = 0.4f, Duration = 400 });

        void Drop(Vector2 at)
        {
            float radius = Game.Random.FloatBetween(7, 19);
            var ball = balls.Add(Add.Circle(at.X, at.Y, radius, Palette.Hue(Game.Random.Fraction())));
            this.Physics.AddBody(ball).SetCircle(radius).SetMass(radius * radius).SetBounce(0.8f).SetCollideWorldBounds()
                .SetVelocity(Game.Random.FloatBetween(-120, 120), 0);
        }

        for (int i = 0; i < 50; i++)
            Time.DelayedCall(60 * i, () => Drop(new(Game.Random.FloatBetween(40, 760), 24)));
        Input.PointerDown += e => Drop(e.WorldPosition);
    }
}
