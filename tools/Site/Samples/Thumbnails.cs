using Gallery;
using Phasor.Testing;
using SkiaSharp;

namespace Site;

/// <summary>The pictures on the examples' cards. They are committed, so that building the site needs no graphics driver.</summary>
public static class Thumbnails
{
    private const int Width = 480, Height = 270, Quality = 80;

    public static void TakeMissing()
    {
        foreach (var entry in GalleryEntry.FindAll().Where(entry => !File.Exists(Checkout.PathTo(entry.Picture))))
        {
            using var game = new TestGame(GalleryGame.Config(entry.Example, Checkout.PathTo("samples/Gallery/assets")));
            entry.Example.Play(game);
            using var whole = SKBitmap.Decode(game.Snapshot().EncodePng());
            using var small = whole.Resize(new SKSizeI(Width, Height), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
            using var webp = small.Encode(SKEncodedImageFormat.Webp, Quality);
            File.WriteAllBytes(Checkout.PathTo(entry.Picture), webp.ToArray());
            Console.WriteLine(entry.Picture);
        }
    }
}
