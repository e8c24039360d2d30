using System.Reflection;

namespace Phasor;

/// <summary>Reads assets that are compiled into an assembly with <c>&lt;EmbeddedResource Include="assets/**" /&gt;</c>.</summary>
/// <param name="assembly">Such as <c>typeof(MyScene).Assembly</c>.</param>
public sealed class EmbeddedSource(Assembly assembly) : AssetSource
{
    private readonly string[] _names = assembly.GetManifestResourceNames();

    /// <inheritdoc/>
    public override Stream? Open(string path)
    {
        // The compiler puts the root namespace first, and turns slashes into dots and other marks into underscores.
        string wanted = Simplify(path);
        string? name = Array.Find(_names, name => name == path)
            ?? _names.Where(name => Simplify(name).EndsWith(wanted, StringComparison.Ordinal)).MinBy(name => name.Length);
        return name is null ? null : assembly.GetManifestResourceStream(name);
    }

    /// <inheritdoc/>
    public override IEnumerable<string> DescribeSearch(string path) =>
        [$"{path} among the resources of {assembly.GetName().Name} (it has {NearNames.List(path, _names)})"];

    private static string Simplify(string name) => string.Concat(
        name.Split('/', '\\', '.').Select(part => "." + string.Concat(part.Select(c => char.IsLetterOrDigit(c) ? c : '_')).TrimStart('_')));
}
