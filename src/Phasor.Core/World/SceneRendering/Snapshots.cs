using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>
/// Pictures of the next frame, to await. They are in device pixels, and <see cref="PixelBuffer.EncodePng"/> and
/// <see cref="PixelBuffer.EncodeJpeg"/> make files of them.
/// </summary>
public sealed class Snapshots
{
    private readonly Game _game;
    private readonly List<(Rectangle? Area, TaskCompletionSource<PixelBuffer> Promise)> _waiting = [];

    internal Snapshots(Game game) => _game = game;

    internal bool AreWanted => _waiting.Count > 0;

    /// <summary>Takes a picture of the whole window in the next frame.</summary>
    public Task<PixelBuffer> Frame() => Ask(null);

    /// <summary>
    /// Takes a picture, in the next frame, of an area of the screen in game pixels. What lies off the screen is cut away.
    /// </summary>
    public Task<PixelBuffer> Area(Rectangle area) => Ask(area.Intersection(Screen) is { IsEmpty: false } shown
        ? shown
        : throw new ArgumentOutOfRangeException(nameof(area), $"{area} is not on the {_game.Width}x{_game.Height} screen."));

    /// <summary>Reads the colour in the middle of a game pixel in the next frame.</summary>
    public Task<Color> Pixel(int x, int y) => Middle(Area(new(x, y, 1, 1)));

    private Rectangle Screen => new(default, new Vector2(_game.Width, _game.Height));

    internal void Deliver()
    {
        var layout = _game.Screen.Layout;
        var asked = _waiting.ToArray();
        _waiting.Clear();
        foreach (var (area, promise) in asked)
        {
            var pixels = area is { } part ? PixelRect.Around(part.GetBounds(layout.ToDevice)) : layout.WindowPixels;
            pixels = pixels with { Width = Math.Max(1, pixels.Width), Height = Math.Max(1, pixels.Height) };
            pixels = pixels.Intersection(layout.WindowPixels);
            try
            {
                promise.SetResult(pixels.IsEmpty ? new(1, 1) : _game.SceneRenderer.Snapshot(pixels));
            }
            catch (PhasorException e)
            {
                promise.SetException(e);
            }
        }
    }

    private static async Task<Color> Middle(Task<PixelBuffer> area)
    {
        var picture = await area;
        return picture[picture.Width / 2, picture.Height / 2];
    }

    private Task<PixelBuffer> Ask(Rectangle? area)
    {
        _waiting.Add((area, new()));
        return _waiting[^1].Promise.Task;
    }
}
