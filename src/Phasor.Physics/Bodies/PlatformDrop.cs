namespace Phasor.Physics;

/// <summary>The state of a body that is dropping through a one-way platform.</summary>
/// <param name="Y">The line that the body's feet must pass to end the drop.</param>
/// <param name="Down">1, or -1 if gravity pulls it up.</param>
/// <param name="Platform">The platform, if it is a body, which may keep moving.</param>
internal readonly record struct PlatformDrop(float Y, float Down, Body? Platform)
{
    public static PlatformDrop From(Body body)
    {
        float down = -MathF.Sign(body.Ground.Normal.Y);
        return new(body.RawCenter.Y + down * (body.HalfSize.Y + 1), down, body.Ground.Body);
    }

    /// <summary>The same drop, after its platform's move of this step.</summary>
    public PlatformDrop Followed() => Platform is { IsAwake: true } ? this with { Y = Y + Platform.Delta.Y } : this;

    public bool Passes(in Aabb platform) => Down > 0 ? platform.Min.Y < Y : platform.Max.Y > Y;

    public bool IsOverFor(in Aabb body) => Down > 0 ? body.Max.Y > Y : body.Min.Y < Y;
}
