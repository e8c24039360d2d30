using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Scrolls and zooms a camera by keys, as for a map or an editor. Call <see cref="Update"/> in each frame.</summary>
public abstract class CameraKeyControl
{
    private protected CameraKeyControl(Camera camera, CursorKeys keys)
    {
        Camera = camera ?? throw new ArgumentNullException(nameof(camera));
        ArgumentNullException.ThrowIfNull(keys);
        Left = keys.Left;
        Right = keys.Right;
        Up = keys.Up;
        Down = keys.Down;
    }

    /// <summary>The camera that the control moves.</summary>
    public Camera Camera { get; }

    /// <summary>The key that scrolls the camera left, or null for none.</summary>
    public Key? Left { get; set; }

    /// <summary>The key that scrolls the camera right, or null for none.</summary>
    public Key? Right { get; set; }

    /// <summary>The key that scrolls the camera up, or null for none.</summary>
    public Key? Up { get; set; }

    /// <summary>The key that scrolls the camera down, or null for none.</summary>
    public Key? Down { get; set; }

    /// <summary>The key that zooms the camera in. Defaults to none.</summary>
    public Key? ZoomIn { get; set; }

    /// <summary>The key that zooms the camera out. Defaults to none.</summary>
    public Key? ZoomOut { get; set; }

    /// <summary>How much the zoom changes in a second. Defaults to 0.6.</summary>
    public float ZoomSpeed { get; set => field = Guard.NotNegative(value); } = 0.6f;

    /// <summary>The least zoom that the control goes to. Defaults to 0.001.</summary>
    public float MinZoom { get; set => field = Guard.Positive(value); } = 0.001f;

    /// <summary>The greatest zoom that the control goes to. Defaults to 1,000.</summary>
    public float MaxZoom { get; set => field = Guard.Positive(value); } = 1000;

    /// <summary>Moves the camera by the keys that are down.</summary>
    public void Update(GameTime time)
    {
        static float Axis(Key? less, Key? more) => (more is { IsDown: true } ? 1 : 0) - (less is { IsDown: true } ? 1 : 0);

        Camera.Scroll += Travel(new(Axis(Left, Right), Axis(Up, Down)), time.DeltaSeconds);
        float zooming = Axis(ZoomOut, ZoomIn);
        if (zooming != 0)
            Camera.Zoom = Math.Max(MinZoom, Math.Min(Camera.Zoom + zooming * ZoomSpeed * time.DeltaSeconds, MaxZoom));
    }

    private protected abstract Vector2 Travel(Vector2 direction, float seconds);
}

/// <summary>Scrolls a camera at an even speed while keys are down.</summary>
/// <param name="camera">The camera.</param>
/// <param name="keys">Such as <c>Input.Keyboard.CreateCursorKeys()</c>.</param>
public sealed class FixedKeyControl(Camera camera, CursorKeys keys) : CameraKeyControl(camera, keys)
{
    /// <summary>The camera's scroll speed, in pixels per second, on each axis. Defaults to 500.</summary>
    public Vector2 Speed { get; set => field = Guard.Finite(value); } = new(500);

    private protected override Vector2 Travel(Vector2 direction, float seconds) => direction * Speed * seconds;
}

/// <summary>Scrolls a camera by keys, gathering speed and gliding to a halt.</summary>
/// <param name="camera">The camera.</param>
/// <param name="keys">Such as <c>Input.Keyboard.CreateCursorKeys()</c>.</param>
public sealed class SmoothedKeyControl(Camera camera, CursorKeys keys) : CameraKeyControl(camera, keys)
{
    private Vector2 _velocity;

    /// <summary>The camera's acceleration, in pixels per second squared, while a key is down. Defaults to 3,000.</summary>
    public float Acceleration { get; set => field = Guard.Positive(value); } = 3000;

    /// <summary>The camera's deceleration, in pixels per second squared, while no key is down. Defaults to 2,000.</summary>
    public float Drag { get; set => field = Guard.Positive(value); } = 2000;

    /// <summary>The camera's maximum scroll speed, in pixels per second, on each axis. Defaults to 800.</summary>
    public float MaxSpeed { get; set => field = Guard.NotNegative(value); } = 800;

    private protected override Vector2 Travel(Vector2 direction, float seconds) =>
        new(Glide(ref _velocity.X, direction.X, seconds), Glide(ref _velocity.Y, direction.Y, seconds));

    // The exact distance, also where it comes to its speed within the frame, so that the frame rate makes no difference.
    private float Glide(ref float speed, float direction, float seconds)
    {
        float rate = direction == 0 ? Drag : Acceleration;
        float before = speed;
        speed = GameMath.MoveTowards(speed, direction * MaxSpeed, rate * seconds);
        return speed * seconds - (speed - before) * Math.Abs(speed - before) / (2 * rate);
    }
}
