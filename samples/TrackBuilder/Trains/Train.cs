using Phasor;
using Phasor.Geometry;

namespace TrackBuilder;

/// <summary>Three coaches with a cab at each end, so that it need not turn round to go back.</summary>
public sealed class Train : Container
{
    public const float Length = Coaches * Pitch, Speed = 90;

    private const int Coaches = 3;
    private const float Pitch = 26, Bogie = 8;

    private readonly Journey _journey;

    public Train(Scene scene, Journey journey, Color color) : base(scene)
    {
        _journey = journey;
        Depth = 1;
        for (int i = 0; i < Coaches; i++)
        {
            var coach = Children.Add(new Graphics(scene));
            coach.FillStyle(0x1b232e).FillRect(-14, -2, 28, 4).FillRoundedRect(-12.5f, -8.5f, 25, 17, 5);
            coach.FillStyle(color).FillRoundedRect(-11.5f, -7.5f, 23, 15, 4).FillStyle(Color.White, 0.75f)
                .FillRoundedRect(-6, -3.5f, 12, 7, 2);
            if (i != 1)
                coach.FillStyle(0x1b3550).FillRoundedRect((i - 1) * 8.5f - 1.5f, -5.5f, 3, 11, 1.5f);
        }

        Place();
    }

    protected override void PreUpdate(GameTime time)
    {
        if (_journey.IsDerailed)
        {
            Active = false;
            Scene.Tweens.Add<Train>(this, new() { Alpha = 0, Duration = 300 }).WhenEnded(_ => Destroy());
            return;
        }

        _journey.Advance(Speed * time.DeltaSeconds);
        Place();
    }

    private void Place()
    {
        for (int i = 0; i < Coaches; i++)
        {
            var (middle, toFront) = _journey.IsReversed ? (Length - (i + 0.5f) * Pitch, -Bogie) : ((i + 0.5f) * Pitch, Bogie);
            var rear = _journey.PointAt(middle - toFront);
            var front = _journey.PointAt(middle + toFront);
            Children[i].Position = (rear + front) / 2;
            Children[i].Rotation = Angles.Between(rear, front);
        }
    }
}
