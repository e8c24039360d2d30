namespace Phasor.Tests;

/// <summary>Games that have loaded files from memory.</summary>
internal static class Loads
{
    public static TestGame From(MemorySource files, Action<Loader> load, AssetLimits? limits = null) =>
        Games.With(new State { Preload = scene => load(scene.Load) }, new() { Assets = files, Limits = limits ?? new() });

    public static string Refusal(MemorySource files, Action<Loader> load, AssetLimits? limits = null) =>
        Assert.Throws<AssetException>(() => From(files, load, limits))!.Message;

    /// <summary>A frame's upright, untrimmed picture.</summary>
    public static PixelBuffer ToPicture(this Frame frame) => PixelBuffer.Generate(frame.Width, frame.Height, frame.GetPixel);

    /// <summary>The most that two pictures of one size differ by in any channel. Clear pixels are alike.</summary>
    public static int GapTo(this PixelBuffer picture, PixelBuffer other)
    {
        Assert.That((picture.Width, picture.Height), Is.EqualTo((other.Width, other.Height)));
        return picture.All
            .Max(pixel => pixel.Color.A + other[pixel.X, pixel.Y].A == 0 ? 0 : Pictures.Gap(pixel.Color, other[pixel.X, pixel.Y]));
    }
}
