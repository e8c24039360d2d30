namespace Phasor;

/// <summary>Finds the folder of the project that a program was built from.</summary>
internal static class ProjectFolder
{
    /// <summary>The nearest folder above the program that has a project file; or else the working directory, if that has one.</summary>
    public static string? Find()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (HasProject(folder.FullName))
                return folder.FullName;
        }

        return HasProject(Environment.CurrentDirectory) ? Environment.CurrentDirectory : null;
    }

    private static bool HasProject(string folder) => Directory.EnumerateFiles(folder, "*.?sproj", new EnumerationOptions()).Any();
}
