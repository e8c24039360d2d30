using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace TrackBuilder;

/// <summary>Zooms and pans the view of the board.</summary>
public static class BoardCamera
{
    private const float MostZoom = 4, KeySpeed = 600;

    public static void Control(Scene scene)
    {
        const int Size = BuilderGame.BoardSize;
        var camera = scene.Cameras.Main.SetViewport(0, 0, Size, Size).SetBounds(0, 0, Size, Size);
        var keys = scene.Input.Keyboard.CreateCursorKeys();

        void Pan(Vector2 pixels) => camera.CenterOn(camera.MidPoint + pixels / camera.Zoom);

        void ZoomAbout(Vector2 screenPoint, float factor)
        {
            var held = camera.GetWorldPoint(screenPoint);
            camera.Zoom = Math.Clamp(camera.Zoom * factor, 1, MostZoom);
            Pan((held - camera.GetWorldPoint(screenPoint)) * camera.Zoom);
        }

        scene.Input.Wheel += e => ZoomAbout(e.Position, PortableMath.Pow(1.2f, -e.WheelDelta.Y));
        scene.Input.Gestures.Pinch += e =>
        {
            Pan(-e.Movement);
            ZoomAbout(e.Position, e.Scale);
        };
        scene.Events.Update += time => Pan(keys.Direction * KeySpeed * time.DeltaSeconds);

        Vector2 gripped = default;
        scene.Input.PointerDown += e => gripped = e.WorldPosition;
        scene.Input.PointerMove += e => Pan(e.Pointer.MiddleButton.IsDown ? (gripped - e.WorldPosition) * camera.Zoom : default);
    }
}
