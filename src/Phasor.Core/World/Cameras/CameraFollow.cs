using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Moves a camera after an object or a point.</summary>
internal sealed class CameraFollow(Camera camera, Func<Vector2> point, GameObject? target)
{
    public GameObject? Target => target;

    public Vector2 Aim => point() - camera.FollowOffset;

    public void Update(double delta)
    {
        var gap = Aim - camera.MidPoint;
        gap -= Vector2.Clamp(gap, -camera.Deadzone / 2, camera.Deadzone / 2);
        camera.Scroll += gap * new Vector2(GameMath.Smoothing(camera.Lerp.X, delta), GameMath.Smoothing(camera.Lerp.Y, delta));
    }
}
