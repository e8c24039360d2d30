using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Phasor;

/// <summary>How a key becomes a file's name, and a value its contents: the line <c>phasor-save 1 SHA256</c>, and then the value.</summary>
internal static partial class SaveFile
{
    public const int Version = 1;

    private const string Extension = ".save";
    private const string BackupExtension = ".previous";
    private const int LongestName = 200;

    /// <summary>
    /// Everything that could mean something to a file system is spelt out, and so are capitals, which some do not tell apart.
    /// </summary>
    public static string NameOf(string key)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        string name = WindowsDevice().IsMatch(key) ? Encode(key[0]) + EncodeUnsafe(key[1..]) : EncodeUnsafe(key);
        return name.Length <= LongestName
            ? name + Extension
            : throw new ArgumentException($"The key \"{key}\" is too long to name a file.", nameof(key));
    }

    /// <summary>The name of the file that holds the value which a key had before its last change.</summary>
    public static string BackupNameOf(string key) => NameOf(key) + BackupExtension;

    public static bool IsBackup(string name) => name.EndsWith(Extension + BackupExtension, StringComparison.Ordinal);

    /// <summary>The key of a file, or null if it is not a save.</summary>
    public static string? KeyOf(string name) =>
        SaveName().IsMatch(name) ? Escape().Replace(name[..^Extension.Length], match => Decode(match.Value)) : null;

    public static byte[] Wrap(ReadOnlySpan<byte> value) =>
        [.. Encoding.ASCII.GetBytes($"phasor-save {Version} {Sha256.Of(value)}\n"), .. value];

    /// <summary>The version that a file says it has, and its value if that is of this version and whole.</summary>
    public static (int? Version, byte[]? Value) Unwrap(byte[] file)
    {
        int lineEnd = Array.IndexOf(file, (byte)'\n', 0, Math.Min(file.Length, 200));
        string[] header = Encoding.ASCII.GetString(file, 0, Math.Max(0, lineEnd)).Split(' ');
        if (header is not ["phasor-save", var number, .. var rest]
            || !int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out int version))
        {
            return default;
        }

        byte[] value = file[(lineEnd + 1)..];
        return (version, version == Version && rest.SequenceEqual([Sha256.Of(value)]) ? value : null);
    }

    private static string EncodeUnsafe(string text) => UnsafeCharacter().Replace(text, match => Encode(match.Value[0]));

    private static string Encode(char c) => c < 128 ? $"%{(int)c:x2}" : $"%u{(int)c:x4}";

    private static string Decode(string escape) =>
        ((char)int.Parse(escape.TrimStart('%', 'u'), NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();

    [GeneratedRegex("[^a-z0-9_-]")]
    private static partial Regex UnsafeCharacter();

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$")]
    private static partial Regex WindowsDevice();

    [GeneratedRegex(@"^([a-z0-9_-]|%[0-9a-f]{2}|%u[0-9a-f]{4})+\.save$")]
    private static partial Regex SaveName();

    [GeneratedRegex("%u[0-9a-f]{4}|%[0-9a-f]{2}")]
    private static partial Regex Escape();
}
