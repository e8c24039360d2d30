namespace Phasor;

/// <summary>Puts asset paths in one form, whichever system wrote them and whichever source reads them.</summary>
internal static class AssetPaths
{
    /// <summary>Joins a folder and a path with forward slashes, and works out "." and "..". An absolute path stands alone.</summary>
    public static string Join(string folder, string path)
    {
        path = path.Replace('\\', '/');
        if (folder.Length > 0 && !Path.IsPathRooted(path))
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
