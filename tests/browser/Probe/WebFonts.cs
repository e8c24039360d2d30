namespace Probe;

/// <summary>Draws one word in the built-in Roboto, and below it in subsets of that font that are packed as WOFF and WOFF2.</summary>
internal sealed class WebFonts : Scene
{
    protected override void Preload()
    {
        Load.Font("woff", "assets/roboto-subset.woff");
        Load.Font("woff2", "assets/roboto-subset.woff2");
    }

    protected override void Create()
    {
        Font[] fonts = [Font.Default, Cache.Fonts["woff"], Cache.Fonts["woff2"]];
        for (int row = 0; row < fonts.Length; row++)
            Add.Text(20, 20 + 100 * row, "Wofé 2", new() { Size = 48 }).Font = fonts[row];

        try
        {
            Font.FromBytes("wOF2 from somewhere else"u8);
        }
        catch (InvalidDataException e)
        {
            Console.WriteLine($"refused {e.Message}");
        }
    }
}
