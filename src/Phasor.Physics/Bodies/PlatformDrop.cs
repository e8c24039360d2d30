namespace Phasor.Physics;

/// <summary>The state of a body that is dropping through the one-way platform that it stood on.</summary>
internal sealed class PlatformDrop(Body body)
{
    /// <summary>The contact that the body had with the platform.</summary>
    public GroundContact Platform { get; } = body.Ground;

    /// <summary>The line that the body's feet must pass to end the drop. It moves with the platform.</summary>
    public float Y { get; set; } = body.RawCenter.Y + body.Ground.Down * (body.HalfSize.Y + 1);

    public bool Passes(in Aabb platform) => Platform.Down > 0 ? platform.Min.Y < Y : platform.Max.Y > Y;

    public bool IsOverFor(in Aabb box) => Platform.Down > 0 ? box.Max.Y > Y : box.Min.Y < Y;
}
