using System.Collections;

namespace Phasor;

/// <summary>The scenes that a game begins with, bottom first. The first one starts. Going through it gives their keys.</summary>
public sealed class SceneList : IEnumerable<string>
{
    private readonly List<(string Key, Func<Scene> Factory)> _entries = [];

    internal IReadOnlyList<(string Key, Func<Scene> Factory)> Entries => _entries;

    /// <summary>Adds a scene under its type's name.</summary>
    public void Add<T>(Func<T> factory) where T : Scene => Add(SceneSlot.KeyOf<T>(), factory);

    /// <summary>Adds a scene under a key.</summary>
    public void Add(string key, Func<Scene> factory)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        ArgumentNullException.ThrowIfNull(factory);
        if (this.Contains(key))
            throw new ArgumentException(
                $"There is already a scene \"{key}\". Give one of them a key: {{ \"other\", () => ... }}.", nameof(key));
        _entries.Add((key, factory));
    }

    /// <summary>Adds an inline scene under the key <c>"State"</c>.</summary>
    public void Add(State state) => Add(nameof(State), state);

    /// <summary>Adds an inline scene under a key.</summary>
    public void Add(string key, State state) => Add(key, (state ?? throw new ArgumentNullException(nameof(state))).NewScene);

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => _entries.Select(entry => entry.Key).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
