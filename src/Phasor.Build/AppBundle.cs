using System.Xml.Linq;

namespace Phasor.Build;

/// <summary>Moves a published game into the folder that macOS shows as one application.</summary>
/// <param name="folder">What it was published to.</param>
/// <param name="program">The name of its executable.</param>
/// <param name="title">What the player sees it as.</param>
/// <param name="id">Its reversed domain name.</param>
/// <param name="version">Such as 1.2.0.</param>
internal sealed class AppBundle(string folder, string program, string title, string id, string version)
{
    private const string OldestMacOS = "14.0";

    /// <param name="icon">An <c>.icns</c> file, which need not exist.</param>
    /// <param name="files">The published files, by their paths in the folder.</param>
    public void Write(string icon, IEnumerable<string> files)
    {
        string contents = Path.Combine(folder, $"{program}.app", "Contents");
        if (Directory.Exists(contents))
            Directory.Delete(contents, recursive: true);

        foreach (string file in files.Append(program).Distinct().Where(file => File.Exists(Path.Combine(folder, file))))
        {
            string moved = Path.Combine(contents, IsCode(file) ? "MacOS" : "Resources", file);
            Directory.CreateDirectory(Path.GetDirectoryName(moved)!);
            File.Move(Path.Combine(folder, file), moved);
            DeleteIfEmpty(Path.GetDirectoryName(file));
        }

        Directory.CreateDirectory(Path.Combine(contents, "Resources"));
        if (File.Exists(icon))
            File.Copy(icon, Path.Combine(contents, "Resources", "icon.icns"), overwrite: true);
        Describe(File.Exists(icon)).Save(Path.Combine(contents, "Info.plist"));
    }

    private bool IsCode(string file) => Path.GetExtension(file) is ".dylib" or ".dll"
        || file == program || file == $"{program}.runtimeconfig.json" || file == $"{program}.deps.json";

    private void DeleteIfEmpty(string? within)
    {
        for (; !string.IsNullOrEmpty(within); within = Path.GetDirectoryName(within))
        {
            if (!Directory.EnumerateFileSystemEntries(Path.Combine(folder, within)).Any())
                Directory.Delete(Path.Combine(folder, within));
        }
    }

    private XDocument Describe(bool hasIcon)
    {
        static XElement[] Entry(string key, string value) => [new("key", key), new("string", value)];

        // macOS takes only numbers in a version, and only letters, digits, dots and hyphens in an id.
        string numbers = version.Split('-', '+')[0];
        return new(
            new XDocumentType("plist", "-//Apple//DTD PLIST 1.0//EN", "http://www.apple.com/DTDs/PropertyList-1.0.dtd", null),
            new XElement("plist", new XAttribute("version", "1.0"), new XElement(
                "dict",
                Entry("CFBundleExecutable", program),
                Entry("CFBundleName", title),
                Entry("CFBundleIdentifier", string.Concat(id.Select(c => char.IsAsciiLetterOrDigit(c) || c == '.' ? c : '-'))),
                Entry("CFBundlePackageType", "APPL"),
                Entry("CFBundleShortVersionString", numbers),
                Entry("CFBundleVersion", numbers),
                hasIcon ? Entry("CFBundleIconFile", "icon.icns") : null,
                Entry("LSApplicationCategoryType", "public.app-category.games"),
                Entry("LSMinimumSystemVersion", OldestMacOS),
                new XElement("key", "NSHighResolutionCapable"),
                new XElement("true"))));
    }
}
