using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Phasor;

/// <summary>How a key becomes a file's name, and a value its contents: the line <c>phasor-save 1 SHA256</c>, and then the value.</summary>
internal static partial class SaveFile
{
    public const int Version = 1;

    private const string Extension = ".save";
    private const int LongestName = 200;

    /// <summary>
    /// Everything that could mean something to a file system is spelt out, and so are capitals, which some do not tell apart.
    /// </summary>
    public static string NameOf(string key)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        bool isDevice = WindowsDevice().IsMatch(key);
        string name =
            string.Concat(key.Select((c, i) => c is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '_' && !(isDevice && i == 0)
            ? c.ToString()
            : c < 128 ? $"%{(int)c:x2}" : $"%u{(int)c:x4}"));
        return name.Length <= LongestName
            ? name + Extension
            : throw new ArgumentException($"The key \"{key}\" is too long to name a file.", nameof(key));
    }

    /// <summary>The key of a file, or null if it is not one of ours.</summary>
    public static string? KeyOf(string name) => !OurName().IsMatch(name) ? null : Escape().Replace(
        name[..^Extension.Length], match =>
            ((char)int.Parse(match.Value.TrimStart('%', 'u'), NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString());

    public static byte[] Wrap(ReadOnlySpan<byte> value) =>
        [.. Encoding.ASCII.GetBytes($"phasor-save {Version} {Checksum(value)}\n"), .. value];

    /// <summary>The version that a file says it has, and its value if that is of this version and whole.</summary>
    public static (int? Version, byte[]? Value) Unwrap(byte[] file)
    {
        int lineEnd = Array.IndexOf(file, (byte)'\n', 0, Math.Min(file.Length, 200));
        if (Encoding.ASCII.GetString(file, 0, Math.Max(0, lineEnd)).Split(' ') is not ["phasor-save", var number, .. var rest]
            || !int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out int version))
        {
            return default;
        }

        byte[] value = file[(lineEnd + 1)..];
        return (version, version == Version && rest.SequenceEqual([Checksum(value)]) ? value : null);
    }

    private static string Checksum(ReadOnlySpan<byte> value) => Convert.ToHexStringLower(SHA256.HashData(value));

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$")]
    private static partial Regex WindowsDevice();

    [GeneratedRegex(@"^([a-z0-9_-]|%[0-9a-f]{2}|%u[0-9a-f]{4})+\.save$")]
    private static partial Regex OurName();

    [GeneratedRegex("%u[0-9a-f]{4}|%[0-9a-f]{2}")]
    private static partial Regex Escape();
}
