using System.IO.Compression;

namespace Phasor.Build;

/// <summary>Packs a game's assets into a zip. The same files give the same bytes, so a store's patch holds only what has changed.</summary>
internal static class AssetArchive
{
    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly string[] AlreadyPacked = [".png", ".jpg", ".jpeg", ".webp", ".gif", ".ogg", ".opus", ".mp3", ".flac", ".woff2"];

    public static void Write(string zip, IEnumerable<(string Name, string File)> assets)
    {
        using var archive = new ZipArchive(File.Create(zip), ZipArchiveMode.Create);
        foreach (var (name, file) in assets.OrderBy(asset => asset.Name, StringComparer.Ordinal))
        {
            bool isPacked = AlreadyPacked.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);
            var entry = archive.CreateEntry(name.Replace('\\', '/'), isPacked ? CompressionLevel.NoCompression : CompressionLevel.Optimal);
            entry.LastWriteTime = FixedTime;
            using var from = File.OpenRead(file);
            using var to = entry.Open();
            from.CopyTo(to);
        }
    }
}
