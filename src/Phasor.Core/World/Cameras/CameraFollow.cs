using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Moves a camera after an object or a point.</summary>
internal sealed class CameraFollow(Camera camera, Func<Vector2> point, GameObject? target)
{
    // The share of a change of velocity that the lead takes on in 1/60 s.
    private const float LeadSmoothing = 0.05f;

    private Vector2? _last;
    private Vector2 _lead;

    public GameObject? Target => target;

    public FollowedGroup? Group { get; init; }

    public Vector2 Aim => point() + _lead - camera.FollowOffset;

    /// <summary>From the target's position to its top-left corner, as that was at the start.</summary>
    public Vector2 Corner { get; } = target is null ? default : -target.DisplayOrigin * target.Scale;

    public void Update(double delta)
    {
        if (delta > 0 && (camera.LookAhead != default || _lead != default))
            Lead(delta);
        Group?.Zoom(GameMath.Smoothing(Math.Max(camera.Lerp.X, camera.Lerp.Y), delta));
        Close(new(GameMath.Smoothing(camera.Lerp.X, delta), GameMath.Smoothing(camera.Lerp.Y, delta)));
    }

    /// <summary>Closes the whole gap at once, on the axes that it follows on.</summary>
    public void CatchUp() => Close(new(MathF.Sign(camera.Lerp.X), MathF.Sign(camera.Lerp.Y)));

    private void Lead(double delta)
    {
        var now = point();
        var most = camera.DisplaySize / 3;
        var wanted = Vector2.Clamp((now - (_last ?? now)) / (float)delta * camera.LookAhead, -most, most);
        _lead = PortableMath.Lerp(_lead, wanted, GameMath.Smoothing(LeadSmoothing, delta));
        _last = now;
    }

    private void Close(Vector2 share)
    {
        var gap = Aim - camera.MidPoint;
        gap -= Vector2.Clamp(gap, -camera.Deadzone / 2, camera.Deadzone / 2);
        camera.Scroll += gap * share;
    }
}

/// <summary>Several objects that a camera keeps in view.</summary>
internal sealed class FollowedGroup(Camera camera, IReadOnlyList<GameObject> targets, (float Min, float Max)? zoom, float padding)
{
    public Vector2 FindMiddle() => FindBounds()?.Center ?? camera.MidPoint + camera.FollowOffset;

    public void Zoom(float share)
    {
        if (zoom is not { } range || FindBounds() is not { } bounds)
            return;

        var fits = camera.Viewport.Size / Vector2.Max(bounds.Size + new Vector2(2 * padding), Vector2.One);
        camera.Zoom = PortableMath.Lerp(camera.Zoom, Math.Clamp(Math.Min(fits.X, fits.Y), range.Min, range.Max), share);
    }

    private Rectangle? FindBounds()
    {
        var least = new Vector2(float.MaxValue);
        var most = -least;
        for (int i = 0; i < targets.Count; i++)
        {
            if (targets[i] is { IsDestroyed: false, Active: true, WorldPosition: var position })
            {
                least = Vector2.Min(least, position);
                most = Vector2.Max(most, position);
            }
        }

        return least.X <= most.X ? new Rectangle(least, most - least) : null;
    }
}
