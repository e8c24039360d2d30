using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>Follows the car. The faster it goes, the further ahead the camera looks and the more it takes in.</summary>
public sealed class ChaseCamera
{
    private const float NearZoom = 1, FarZoom = 0.72f;

    // In seconds of travel. The screen is wider than it is high.
    private static readonly Vector2 LookAhead = new(0.42f, 0.3f);

    private readonly Camera _camera;
    private readonly Car _car;

    public ChaseCamera(Scene scene, GameObject target, Car car)
    {
        _car = car;
        _camera = scene.Cameras.Main.SetZoom(NearZoom).StartFollow(target, lerp: 0.35f);
    }

    public void Update(GameTime time)
    {
        float zoom = PortableMath.Lerp(NearZoom, FarZoom, GameMath.Percent(_car.Speed, 0, Car.TopSpeed));
        _camera.Zoom = PortableMath.Lerp(_camera.Zoom, zoom, GameMath.Smoothing(0.02f, time.Delta));
        _camera.FollowOffset = PortableMath.Lerp(_camera.FollowOffset, -_car.Velocity * LookAhead, GameMath.Smoothing(0.06f, time.Delta));
    }
}
