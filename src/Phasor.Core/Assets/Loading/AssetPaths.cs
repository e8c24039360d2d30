namespace Phasor;

/// <summary>Puts asset paths in one form, whichever system wrote them and whichever source reads them.</summary>
internal static class AssetPaths
{
    /// <summary>Whether a path starts as "C:/" does, which only Windows knows to be absolute.</summary>
    public static bool HasDrive(string path) => path is [_, ':', '/' or '\\', ..] && char.IsAsciiLetter(path[0]);

    /// <summary>Whether a path from <see cref="Join"/> is absolute, or climbs above where it starts.</summary>
    public static bool LeadsOut(string path) => path is ".." or ['/', ..] or ['.', '.', '/', ..] or [_, ':', ..];

    /// <summary>Joins a folder and a path with forward slashes, and works out "." and "..". An absolute path stands alone.</summary>
    public static string Join(string folder, string path)
    {
        path = path.Replace('\\', '/');
        if (folder.Length > 0 && !Path.IsPathRooted(path) && !HasDrive(path))
            path = folder.Replace('\\', '/').TrimEnd('/') + "/" + path;

        var parts = new List<string>();
        foreach (string part in path.Split('/'))
        {
            if (part == ".." && parts is [.., not (".." or "")])
                parts.RemoveAt(parts.Count - 1);
            else if (part != ".")
                parts.Add(part);
        }

        return string.Join('/', parts);
    }
}
