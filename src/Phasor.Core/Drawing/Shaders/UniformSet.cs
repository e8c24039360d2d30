namespace Phasor.Rendering;

/// <summary>The uniforms that some shaders declare, and where each one's value is kept.</summary>
internal sealed class UniformLayout
{
    private const int MostTextures = Batch.MaxTextures - 3;

    private readonly Dictionary<string, UniformDeclaration> _byName = [];
    private readonly string _owner;

    public UniformLayout(string owner, IEnumerable<UniformDeclaration> declarations)
    {
        _owner = owner;
        Extend(declarations);
    }

    public UniformDeclaration[] All { get; private set; } = [];

    public int WordCount { get; private set; }

    public int TextureCount { get; private set; }

    public UniformDeclaration this[string name] => Find(name) ?? throw new ArgumentException(
        UniformDeclaration.IsSupplied(name)
            ? $"\"{name}\" is set by the renderer. For a value of your own, give it another name in shader \"{_owner}\"."
            : $"Shader \"{_owner}\" has no uniform \"{name}\" to set. It has: {Listing}.",
        nameof(name));

    private string Listing => All.Length == 0 ? "none" : string.Join(", ", All.Take(40));

    /// <summary>Adds uniforms. Those that a reloaded shader has dropped stay, so that the game's calls for them still work.</summary>
    public void Extend(IEnumerable<UniformDeclaration> declarations)
    {
        foreach (var uniform in declarations.Where(uniform => !UniformDeclaration.IsSupplied(uniform.Name)))
        {
            var known = Find(uniform.Name);
            if (known is not null && known.ToString() != uniform.ToString())
                throw new PhasorException($"Shader \"{_owner}\" declares both {known} and {uniform}.");
            if (known is not null)
                continue;
            if (TextureCount + uniform.TextureCount > MostTextures)
                throw new PhasorException($"Shader \"{_owner}\" has more than {MostTextures} textures of its own.");
            All = [.. All, _byName[uniform.Name] = uniform with { FirstWord = WordCount, FirstTexture = TextureCount }];
            WordCount += uniform.WordCount;
            TextureCount += uniform.TextureCount;
        }
    }

    public UniformDeclaration? Find(string name) => _byName.GetValueOrDefault(name);

    public string Refusal(UniformDeclaration uniform, string given) =>
        $"Shader \"{_owner}\" has the uniform {uniform}, which this {given} does not fit. It has: {Listing}.";
}

/// <summary>Values for the uniforms of a layout. Each starts with how many of its elements are set, which may be none.</summary>
internal sealed class UniformSet(UniformLayout layout)
{
    public UniformLayout Layout => layout;

    public int[] Words => Fitted(ref field, layout.WordCount);

    public Texture?[] Textures => Fitted(ref field, layout.TextureCount);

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

    // The layout grows when a shader is reloaded.
    private static T[] Fitted<T>(ref T[]? array, int length)
    {
        if (array?.Length != length)
            Array.Resize(ref array, length);
        return array;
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
        _wordCount = words.Length;
        _textureCount = textures.Length;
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
