using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Moves a camera after an object or a point.</summary>
internal sealed class CameraFollow(Camera camera, Func<Vector2> point, GameObject? target)
{
    public GameObject? Target => target;

    public Vector2 Aim => point() - camera.FollowOffset;

    /// <summary>From the target's position to its top-left corner, as that was at the start.</summary>
    public Vector2 Corner { get; } = target is null ? default : -target.DisplayOrigin * target.Scale;

    public void Update(double delta) => Close(new(GameMath.Smoothing(camera.Lerp.X, delta), GameMath.Smoothing(camera.Lerp.Y, delta)));

    /// <summary>Closes the whole gap at once, on the axes that it follows on.</summary>
    public void CatchUp() => Close(new(MathF.Sign(camera.Lerp.X), MathF.Sign(camera.Lerp.Y)));

    private void Close(Vector2 share)
    {
        var gap = Aim - camera.MidPoint;
        gap -= Vector2.Clamp(gap, -camera.Deadzone / 2, camera.Deadzone / 2);
        camera.Scroll += gap * share;
    }
}
