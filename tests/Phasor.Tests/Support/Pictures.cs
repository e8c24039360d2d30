namespace Phasor.Tests;

/// <summary>Ways to ask what a picture shows.</summary>
internal static class Pictures
{
    /// <summary>The most that two colours differ by in any channel.</summary>
    public static int Gap(Color a, Color b) =>
        Math.Max(Math.Max(Math.Abs(a.R - b.R), Math.Abs(a.G - b.G)), Math.Max(Math.Abs(a.B - b.B), Math.Abs(a.A - b.A)));

    extension(PixelBuffer picture)
    {
        public IEnumerable<(int X, int Y, Color Color)> All =>
            picture.Pixels.ToArray().Select((color, i) => (i % picture.Width, i / picture.Width, color));

        /// <summary>How many whole pixels the red channel adds up to.</summary>
        public double Ink => picture.All.Sum(pixel => pixel.Color.R) / 255.0;

        /// <summary>The rectangle around the pixels that pass a test; by default, that are not black.</summary>
        public Rectangle BoundsOf(Func<Color, bool>? test = null) => Rectangle.FromPoints(
        [
            .. picture.All.Where(pixel => test?.Invoke(pixel.Color) ?? pixel.Color.ToRgb() != 0)
                .SelectMany(pixel => new Vector2[] { new(pixel.X, pixel.Y), new(pixel.X + 1, pixel.Y + 1) }),
        ]);
    }
}
