using Phasor;

namespace ArtGenerator.Quest;

/// <summary>Quest's colours. Each ramp has five tones, from a cool shadow to a warm highlight.</summary>
internal static class Palette
{
    public static readonly Color Ink = 0x221a30;
    public static readonly Color Shadow = new(24, 22, 56, 72);
    public static readonly Color[] Leaf = [0x16393f, 0x1e5748, 0x2e7a4a, 0x52a048, 0x95cb58];
    public static readonly Color[] Fir = [0x142f3c, 0x19474b, 0x226457, 0x36855f, 0x69b070];
    public static readonly Color[] Grass = [0x2a5f48, 0x44894b, 0x64a74f, 0x74b454, 0xa3d26c];
    public static readonly Color[] Sand = [0x8a6247, 0xb88e5c, 0xd2ab6f, 0xdfbd80, 0xf3e0ae];
    public static readonly Color[] Water = [0x27558f, 0x3079b5, 0x3f9ac9, 0x74cbdc, 0xd8f5f2];
    public static readonly Color[] Wood = [0x3f2832, 0x633c36, 0x8c5a3c, 0xb67f4b, 0xdcab6b];
    public static readonly Color[] Stone = [0x33334f, 0x50536f, 0x747a96, 0x9ea5b9, 0xd0d5dd];
    public static readonly Color[] Red = [0x57223f, 0x8f2e43, 0xc6463f, 0xe6764f, 0xf7b27a];
    public static readonly Color[] Blue = [0x232b5c, 0x2d4a8c, 0x3b6fbd, 0x5fa0e0, 0xa9dcf5];
    public static readonly Color[] Gold = [0x7a4030, 0xbd7030, 0xe9a23b, 0xf9d35c, 0xfff5b8];
    public static readonly Color[] Purple = [0x2e2049, 0x4f2f75, 0x7a45a3, 0xad6fd1, 0xe6b3f2];
    public static readonly Color[] Pink = [0x6b3159, 0xa84a74, 0xdb7792, 0xf4a7b0, 0xffdcd6];
    public static readonly Color[] Ivory = [0x6e6070, 0xa3928f, 0xcfc0ae, 0xeee2c6, 0xfffbef];

    /// <summary>The colour of a letter in a drawing. A ramp's letters go from dark to light, and a dot is clear.</summary>
    public static Color Of(char letter) => letter switch
    {
        '.' => default,
        '#' => Ink,
        'S' => 0xd98f6c,
        's' => 0xf8c9a0,
        _ => Find(letter, "Rrq", Red) ?? Find(letter, "Bbc", Blue) ?? Find(letter, "Ggh", Leaf) ?? Find(letter, "Wwv", Wood)
            ?? Find(letter, "Mmnl", Stone) ?? Find(letter, "Yyzx", Gold) ?? Find(letter, "Ppo", Purple) ?? Find(letter, "JIji", Ivory)
            ?? throw new ArgumentException($"'{letter}' is not a colour.", nameof(letter)),
    };

    /// <summary>The nearest tone of a ramp.</summary>
    public static Color Tone(this Color[] ramp, float tone) => ramp[Math.Clamp((int)MathF.Round(tone), 0, ramp.Length - 1)];

    /// <summary>A number from 0 to 1 that looks random, and is always the same for a place.</summary>
    public static float Hash(int x, int y, int seed = 0)
    {
        uint bits = (uint)(x * 374761393 + y * 668265263 + seed * 1442695041);
        bits = (bits ^ bits >> 13) * 1274126177;
        return ((bits ^ bits >> 16) & 0xffff) / 65536f;
    }

    private static Color? Find(char letter, string letters, Color[] ramp) =>
        letters.Contains(letter) ? ramp[letters.IndexOf(letter) + 1] : default(Color?);
}
