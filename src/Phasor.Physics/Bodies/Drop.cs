namespace Phasor.Physics;

/// <summary>A body's fall through the one-way platform that it stood on.</summary>
/// <param name="Y">What its feet must pass for the drop to be over.</param>
/// <param name="Down">1, or -1 if gravity pulls it up.</param>
/// <param name="Platform">If that is a body, which may move on meanwhile.</param>
internal readonly record struct Drop(float Y, float Down, Body? Platform)
{
    public static Drop From(Body body)
    {
        float down = -MathF.Sign(body.Footing.Normal.Y);
        return new(body.Middle.Y + down * (body.Half.Y + 1), down, body.Footing.Body);
    }

    /// <summary>The same drop, after its platform's move of this step.</summary>
    public Drop Followed() => Platform is { IsAwake: true } ? this with { Y = Y + Platform.Delta.Y } : this;

    public bool Passes(in Box platform) => Down > 0 ? platform.Min.Y < Y : platform.Max.Y > Y;

    public bool IsOverFor(in Box body) => Down > 0 ? body.Max.Y > Y : body.Min.Y < Y;
}
