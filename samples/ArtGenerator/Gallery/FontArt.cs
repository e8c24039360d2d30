using System.Numerics;
using System.Text;
using Phasor;

namespace ArtGenerator;

/// <summary>A font of capitals and digits, 5 dots by 7, as a plain grid and as a shaded BMFont.</summary>
internal static class FontArt
{
    private const string Characters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,!?:-";

    // Each character is seven rows, and each row is five dots as one digit of base 32.
    private static readonly string[] Dots =
    [
        "EHHVHHH", "UHHUHHU", "EHGGGHE", "UHHHHHU", "VGGUGGV", "VGGUGGG", "EHGNHHF", "HHHVHHH", "E44444E", "72222IC", "HIKOKIH", "GGGGGGV",
        "HRLLHHH", "HPPLJJH", "EHHHHHE", "UHHUGGG", "EHHHLID", "UHHUKIH", "FGGE11U", "V444444", "HHHHHHE", "HHHHAA4", "HHHLLRH", "HHA4AHH",
        "HHA4444", "V1248GV", "EHJLPHE", "4C4444E", "EH168GV", "U11E11U", "26AIV22", "VGU11HE", "EGGUHHE", "V124888", "EHHEHHE", "EHHF11E",
        "0000004", "0000048", "4444404", "EH16404", "0040040", "000E000",
    ];

    /// <summary>Cells of 6 by 8.</summary>
    public static Sketch Grid()
    {
        var sketch = new Sketch(6 * Characters.Length, 8);
        for (int index = 0; index < Characters.Length; index++)
        {
            foreach (var dot in DotsOf(index))
                sketch.Box(6 * index + dot.X, dot.Y, 1, 1, Color.White);
        }

        return sketch;
    }

    public static void SaveBitmapFont(AssetFolder folder)
    {
        const int Dot = 6;
        const int Columns = 11;
        const int CellWidth = 5 * Dot + 12;
        const int CellHeight = 7 * Dot + 14;
        var sheet = new Sketch(Columns * CellWidth, 4 * CellHeight);
        var lines = new StringBuilder();
        for (int index = 0; index < Characters.Length; index++)
        {
            int x = index % Columns * CellWidth;
            int y = index / Columns * CellHeight;
            int left = (int)DotsOf(index).Min(dot => dot.X);
            int right = (int)DotsOf(index).Max(dot => dot.X);
            string shape =
                string.Concat(DotsOf(index).Select(dot => $"M{x + 5 + (dot.X - left) * Dot} {y + 4 + dot.Y * Dot} h8 v7 h-8 Z "));
            sheet.At(0, 4, () => sheet.Outline(shape, 6, 0x3a1140));
            sheet.Outline(shape, 6, 0x3a1140);
            sheet.At(0, 3, () => sheet.Shape(shape, 0xc2335b));
            sheet.Gradient(shape, 0xfff7b0, 0xff8a3d);
            lines.Append(
                null,
                $"\nchar id={(int)Characters[index]} x={x} y={y} width={CellWidth} height={CellHeight} "
                    + $"xoffset=-2 yoffset=0 xadvance={(right - left + 1) * Dot + 9} page=0");
        }

        folder.Save("arcade-font", sheet);
        folder.Save("arcade-font.fnt", $"""
            info face="Arcade" size={CellHeight}
            common lineHeight={CellHeight} base=46 scaleW={Columns * CellWidth} scaleH={4 * CellHeight} pages=1
            page id=0 file="arcade-font.png"
            chars count={Characters.Length + 1}
            char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=22 page=0{lines}
            kernings count=2
            kerning first=76 second=84 amount=-8
            kerning first=76 second=89 amount=-8
            """);
    }

    private static IEnumerable<Vector2> DotsOf(int index) =>
        from row in Enumerable.Range(0, 7)
        from column in Enumerable.Range(0, 5)
        let digit = Dots[index][row]
        where ((digit <= '9' ? digit - '0' : digit - 'A' + 10) >> (4 - column) & 1) == 1
        select new Vector2(column, row);
}
