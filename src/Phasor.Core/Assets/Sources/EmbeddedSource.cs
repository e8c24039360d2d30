using System.Reflection;

namespace Phasor;

/// <summary>Reads assets that are compiled into an assembly with <c>&lt;EmbeddedResource Include="assets/**" /&gt;</c>.</summary>
/// <param name="assembly">Such as <c>typeof(MyScene).Assembly</c>.</param>
/// <param name="rootNamespace">The project's root namespace, where that is not the assembly's name.</param>
public sealed class EmbeddedSource(Assembly assembly, string? rootNamespace = null) : AssetSource
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly Assembly _assembly = assembly ?? throw new ArgumentNullException(nameof(assembly));
    private readonly string _root = rootNamespace ?? assembly.GetName().Name?.Replace(' ', '_') ?? "";

    /// <inheritdoc/>
    public override Stream? Open(string path) =>
        _assembly.GetManifestResourceStream(path) ?? _assembly.GetManifestResourceStream(AsSpelt(ResourceName(path)));

    /// <summary>
    /// The resources of a folder. Their names no longer tell folders from dots, so one below it is listed as "sub.file.png".
    /// </summary>
    public override IEnumerable<string>? List(string folder)
    {
        string prefix = ResourceName(folder + "/");
        string[] names = [.. _assembly.GetManifestResourceNames().Where(name => name.StartsWith(prefix, AnyCase))];
        return names.Length > 0 ? names.Select(name => name[prefix.Length..]) : null;
    }

    /// <inheritdoc/>
    public override IEnumerable<string> DescribeSearch(string path) =>
    [
        $"the resource {ResourceName(path)} in {_assembly.GetName().Name} "
            + $"(it has {NearNames.List(ResourceName(path), _assembly.GetManifestResourceNames())})",
    ];

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is EmbeddedSource other && (_assembly, _root) == (other._assembly, other._root);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(_assembly, _root);

    private static string AsIdentifier(string folder) =>
        (folder is [>= '0' and <= '9', ..] ? "_" : "") + string.Concat(folder.Select(c => char.IsLetterOrDigit(c) ? c : '_'));

    private string AsSpelt(string name) =>
        Array.FindAll(_assembly.GetManifestResourceNames(), other => other.Equals(name, AnyCase)) is [var only] ? only : name;

    // The compiler makes a namespace of the folders, and leaves the file's own name as it is.
    private string ResourceName(string path)
    {
        string[] parts = path.Split('/');
        var folders = parts[..^1].SelectMany(folder => folder.Split('.')).Select(AsIdentifier);
        return string.Join('.', [_root, .. folders, parts[^1]]).TrimStart('.');
    }
}
