namespace Phasor;

/// <summary>Where <see cref="Storage"/> keeps its files. Derive from it to keep them elsewhere, such as in a cloud.</summary>
/// <remarks>Names hold only lower-case letters, digits and <c>-_%.</c>, and never begin with a dot.</remarks>
public abstract class StorageBackend
{
    /// <summary>The contents of a file, or null if there is none.</summary>
    public abstract byte[]? Read(string name);

    /// <summary>Replaces a file whole: after a crash it must have its old contents or its new ones.</summary>
    public abstract void Write(string name, ReadOnlySpan<byte> contents);

    /// <summary>Deletes a file, if it is there.</summary>
    public abstract void Delete(string name);

    /// <summary>The names of all the files.</summary>
    public abstract IEnumerable<string> List();

    /// <summary>Says where a file is, for messages.</summary>
    public virtual string Describe(string name) => name;
}

/// <summary>Storage that lasts as long as this object does. Tests and <c>--headless</c> start with an empty one.</summary>
public sealed class MemoryStorage : StorageBackend
{
    private readonly Dictionary<string, byte[]> _files = [];

    /// <inheritdoc/>
    public override byte[]? Read(string name) => _files.GetValueOrDefault(name)?.ToArray();

    /// <inheritdoc/>
    public override void Write(string name, ReadOnlySpan<byte> contents) => _files[name] = contents.ToArray();

    /// <inheritdoc/>
    public override void Delete(string name) => _files.Remove(name);

    /// <inheritdoc/>
    public override IEnumerable<string> List() => [.. _files.Keys];
}
