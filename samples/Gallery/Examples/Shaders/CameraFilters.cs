namespace Gallery;

public sealed class CameraFilters : Scene
{
    protected override void Create()
    {
        var meadow = Add.Meadow(new(-400, -400, 1600, 1250));
        Tweens.Add(Cameras.Main, new() { Angle = 360, Duration = 90_000, Repeat = -1 });

        (string Name, Filter Filter)[] filters =
        [
            ("Bloom", new BloomFilter { Threshold = 0.5f, Strength = 1.2f }),
            ("Vignette", new VignetteFilter()),
            ("Sepia", new ColorMatrixFilter(ColorMatrix.Sepia) { Enabled = false }),
            ("Pixelate", new PixelateFilter { Size = 8, Enabled = false }),
        ];

        // The buttons have a camera of their own, which no filter touches.
        Cameras.Add(0, 0, 800, 450).Ignore(meadow);
        foreach (var (i, (name, filter)) in filters.Index())
        {
            Cameras.Main.Filters.Add(filter);
            Add.Button(211 + 126 * i, 415, name, () => filter.Enabled = !filter.Enabled);
        }
    }
}
