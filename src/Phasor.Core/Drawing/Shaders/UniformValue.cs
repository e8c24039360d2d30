using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// Anything that a uniform can be set to: a number, a bool, a vector, a colour, a matrix, a texture, or an array of numbers, vectors,
/// matrices or textures. Each becomes one by itself, with no garbage.
/// </summary>
public readonly ref struct UniformValue
{
    private readonly Room _own;
    private readonly ReadOnlySpan<int> _elements;
    private readonly Texture? _texture;
    private readonly ReadOnlySpan<Texture> _textures;
    private readonly UniformKind _kind;
    private readonly int _components;
    private readonly bool _isArray, _isColor;

    private UniformValue(string type, UniformKind kind, scoped ReadOnlySpan<int> words)
    {
        Type = type;
        _kind = kind;
        _components = words.Length;
        _isColor = type == nameof(Color);
        Room own = default;
        words.CopyTo(own);
        _own = own;
    }

    private UniformValue(string type, UniformKind kind, int components, ReadOnlySpan<int> elements)
    {
        Type = type;
        _kind = kind;
        _components = components;
        _isArray = true;
        _elements = elements;
    }

    private UniformValue(Texture? texture, ReadOnlySpan<Texture> textures)
    {
        Type = nameof(Texture);
        _kind = UniformKind.Texture;
        _components = 1;
        _texture = texture;
        _textures = textures;
    }

    internal string Type { get; }

    /// <summary>Converts a value for a <c>float</c>.</summary>
    public static implicit operator UniformValue(float value) => Floats("float", value);

    /// <summary>Converts a value for a <c>float</c>.</summary>
    public static implicit operator UniformValue(double value) => (float)value;

    /// <summary>Converts a value for an <c>int</c>, a <c>uint</c> or a <c>float</c>.</summary>
    public static implicit operator UniformValue(int value) => new("int", UniformKind.Int, [value]);

    /// <summary>Converts a value for a <c>bool</c>.</summary>
    public static implicit operator UniformValue(bool value) => new("bool", UniformKind.Bool, [value ? 1 : 0]);

    /// <summary>Converts a value for a <c>vec2</c>.</summary>
    public static implicit operator UniformValue(Vector2 value) => Floats(nameof(Vector2), value);

    /// <summary>Converts a value for a <c>vec3</c>.</summary>
    public static implicit operator UniformValue(Vector3 value) => Floats(nameof(Vector3), value);

    /// <summary>Converts a value for a <c>vec4</c>.</summary>
    public static implicit operator UniformValue(Vector4 value) => Floats(nameof(Vector4), value);

    /// <summary>Converts a value for a <c>vec3</c>, or a <c>vec4</c> with straight alpha.</summary>
    public static implicit operator UniformValue(Color value) => Floats(nameof(Color), value.ToVector());

    /// <summary>Converts a value for a <c>mat3x2</c> or a <c>mat3</c>, which then goes on the left of a <c>vec3(point, 1.0)</c>.</summary>
    public static implicit operator UniformValue(Matrix3x2 value) => Floats(nameof(Matrix3x2), value, UniformKind.Matrix);

    /// <summary>Converts a value for a <c>mat4</c>, which then goes on the left of a vector.</summary>
    public static implicit operator UniformValue(Matrix4x4 value) => Floats(nameof(Matrix4x4), value, UniformKind.Matrix);

    /// <summary>Converts a value for a <c>sampler2D</c>.</summary>
    public static implicit operator UniformValue(Texture value) => new(value ?? throw new ArgumentNullException(nameof(value)), default);

    /// <summary>Converts a value for an array of <c>sampler2D</c>.</summary>
    public static implicit operator UniformValue(Texture[] values) => new(null, values);

    /// <summary>Converts a value for anything that is made of floats, number by number.</summary>
    public static implicit operator UniformValue(ReadOnlySpan<float> values) => Elements("floats", values, UniformKind.Float);

    /// <summary>Converts a value for anything that is made of floats, number by number.</summary>
    public static implicit operator UniformValue(float[] values) => new ReadOnlySpan<float>(values);

    /// <summary>Converts a value for anything that is made of integers or bools, number by number.</summary>
    public static implicit operator UniformValue(ReadOnlySpan<int> values) => Elements("ints", values, UniformKind.Int);

    /// <summary>Converts a value for anything that is made of integers or bools, number by number.</summary>
    public static implicit operator UniformValue(int[] values) => new ReadOnlySpan<int>(values);

    /// <summary>Converts a value for an array of <c>vec2</c>.</summary>
    public static implicit operator UniformValue(Vector2[] values) => Elements<Vector2>("Vector2[]", values, UniformKind.Float);

    /// <summary>Converts a value for an array of <c>vec3</c>.</summary>
    public static implicit operator UniformValue(Vector3[] values) => Elements<Vector3>("Vector3[]", values, UniformKind.Float);

    /// <summary>Converts a value for an array of <c>vec4</c>.</summary>
    public static implicit operator UniformValue(Vector4[] values) => Elements<Vector4>("Vector4[]", values, UniformKind.Float);

    /// <summary>Converts a value for an array of <c>mat4</c>.</summary>
    public static implicit operator UniformValue(Matrix4x4[] values) => Elements<Matrix4x4>("Matrix4x4[]", values, UniformKind.Matrix);

    /// <summary>Writes it as a uniform's numbers or textures, and returns how many elements that made; 0 if it does not fit.</summary>
    internal int WriteTo(UniformDeclaration uniform, Span<int> words, Span<Texture?> textures)
    {
        if (_kind == UniformKind.Texture)
        {
            var given = _texture is null ? _textures : new(in _texture);
            return given!.TryCopyTo(textures!) ? given.Length : 0;
        }

        var own = _own;
        scoped var numbers = _isArray ? _elements : ((Span<int>)own)[..(_isColor && uniform.Components == 3 ? 3 : _components)];
        if (!_isArray && (_kind, uniform.Type) is (UniformKind.Int, "float"))
            own[0] = BitConverter.SingleToInt32Bits(own[0]);
        else if (!_isArray && (_kind, _components, uniform.Type) is (UniformKind.Matrix, 6, "mat3"))
            numbers = Widened(own);
        else if (!Suits(uniform, numbers.Length))
            return 0;
        return numbers.TryCopyTo(words) ? numbers.Length / uniform.Components : 0;
    }

    private static UniformValue Floats<T>(string type, T value, UniformKind kind = UniformKind.Float) where T : struct =>
        new(type, kind, MemoryMarshal.Cast<T, int>(new ReadOnlySpan<T>(in value)));

    private static UniformValue Elements<T>(string type, ReadOnlySpan<T> values, UniformKind kind) where T : struct =>
        new(type, kind, Unsafe.SizeOf<T>() / sizeof(int), MemoryMarshal.Cast<T, int>(values));

    private static Span<int> Widened(Span<int> matrix)
    {
        matrix[8] = BitConverter.SingleToInt32Bits(1);
        matrix[7] = matrix[5];
        matrix[6] = matrix[4];
        matrix[5] = 0;
        matrix[4] = matrix[3];
        matrix[3] = matrix[2];
        matrix[2] = 0;
        return matrix[..9];
    }

    private bool Suits(UniformDeclaration uniform, int count) => _isArray && _components == 1
        ? count % uniform.Components == 0 && (_kind == UniformKind.Float) == uniform.Kind is UniformKind.Float or UniformKind.Matrix
        : (_isArray ? _components : count) == uniform.Components
            && _kind == (uniform.Kind == UniformKind.UInt ? UniformKind.Int : uniform.Kind);

    [InlineArray(16)]
    private struct Room
    {
        private int _first;
    }
}
