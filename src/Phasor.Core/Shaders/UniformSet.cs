namespace Phasor.Rendering;

/// <summary>The uniforms that some shaders declare, and where each one's value is kept.</summary>
internal sealed class UniformLayout
{
    private readonly Dictionary<string, UniformDeclaration> _byName = [];
    private readonly string _owner;

    public UniformLayout(string owner, IEnumerable<UniformDeclaration> declarations)
    {
        _owner = owner;
        foreach (var uniform in declarations.Where(uniform => !UniformDeclaration.IsSupplied(uniform.Name)))
        {
            if (_byName.TryAdd(uniform.Name, uniform with { FirstWord = WordCount, FirstTexture = TextureCount }))
                (WordCount, TextureCount) = (WordCount + uniform.WordCount, TextureCount + uniform.TextureCount);
            else if (_byName[uniform.Name].ToString() != uniform.ToString())
                throw new PhasorException($"Shader \"{owner}\" declares both {_byName[uniform.Name]} and {uniform}.");
        }

        All = [.. _byName.Values];
        if (TextureCount > Batch.MaxTextures - 3)
            throw new PhasorException($"Shader \"{owner}\" has {TextureCount} textures of its own. The most is {Batch.MaxTextures - 3}.");
    }

    public UniformDeclaration[] All { get; }

    public int WordCount { get; }

    public int TextureCount { get; }

    public UniformDeclaration this[string name] => Find(name) ?? throw new ArgumentException(
        UniformDeclaration.IsSupplied(name)
            ? $"\"{name}\" is set by the renderer. For a value of your own, give it another name in shader \"{_owner}\"."
            : $"Shader \"{_owner}\" has no uniform \"{name}\" to set. It has: {Listing}.",
        nameof(name));

    private string Listing => All.Length == 0 ? "none" : string.Join(", ", All.Take(40));

    public UniformDeclaration? Find(string name) => _byName.GetValueOrDefault(name);

    public string Refusal(UniformDeclaration uniform, string given) =>
        $"Shader \"{_owner}\" has the uniform {uniform}, which this {given} does not fit. It has: {Listing}.";
}

/// <summary>Values for the uniforms of a layout. Each starts with how many of its elements are set, which may be none.</summary>
internal sealed class UniformSet(UniformLayout layout)
{
    public UniformLayout Layout => layout;

    public int[] Words { get; } = new int[layout.WordCount];

    public Texture?[] Textures { get; } = new Texture?[layout.TextureCount];

    /// <summary>An object's container's values, for the uniforms that it has not set itself.</summary>
    public UniformSet? Inherited { get; set; }

    /// <summary>Also gets what is set, while there is one.</summary>
    public UniformSnapshot? Echo { get; set; }

    public void Set(string name, scoped UniformValue value)
    {
        var uniform = layout[name];
        int count = value.WriteTo(
            uniform,
            Words.AsSpan(uniform.FirstWord + 1, uniform.WordCount - 1),
            Textures.AsSpan(uniform.FirstTexture, uniform.TextureCount));
        Words[uniform.FirstWord] = count > 0 ? count : throw new ArgumentException(layout.Refusal(uniform, value.Type), nameof(value));
        Echo?.Take(this, uniform);
    }
}

/// <summary>A copy of a set's values as they were when something was drawn.</summary>
internal sealed class UniformSnapshot
{
    private int[] _words = [];
    private readonly Texture?[] _textures = new Texture?[Batch.MaxTextures];
    private int _wordCount, _textureCount;

    public ReadOnlySpan<int> Words => _words.AsSpan(0, _wordCount);

    public ReadOnlySpan<Texture?> Textures => _textures.AsSpan(0, _textureCount);

    public void Take(ReadOnlySpan<int> words, ReadOnlySpan<Texture?> textures)
    {
        if (_words.Length < words.Length)
            _words = new int[words.Length * 2];
        _textures.AsSpan(0, _textureCount).Clear();
        (_wordCount, _textureCount) = (words.Length, textures.Length);
        words.CopyTo(_words);
        textures.CopyTo(_textures);
    }

    public void Take(UniformSet? values, UniformSet? overrides)
    {
        if (overrides?.Inherited is { } inherited)
            Take(values, inherited);
        else
            Take(values?.Words, values?.Textures);

        foreach (var uniform in overrides is not null && overrides.Layout == values?.Layout ? overrides.Layout.All : [])
        {
            if (overrides!.Words[uniform.FirstWord] > 0)
                Take(overrides, uniform);
        }
    }

    public void Take(UniformSet values, UniformDeclaration uniform)
    {
        Array.Copy(values.Words, uniform.FirstWord, _words, uniform.FirstWord, uniform.WordCount);
        Array.Copy(values.Textures, uniform.FirstTexture, _textures, uniform.FirstTexture, uniform.TextureCount);
    }

    public bool Matches(UniformSnapshot other) =>
        Words.SequenceEqual(other.Words) && Textures.SequenceEqual(other.Textures, ReferenceEqualityComparer.Instance);
}
