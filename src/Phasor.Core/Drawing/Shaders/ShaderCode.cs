using System.Runtime.CompilerServices;
using Phasor.Rendering;

namespace Phasor;

/// <summary>GLSL, and the name that messages give it. A string becomes one by itself, and <c>Load.Shader</c> reads one.</summary>
public sealed class ShaderCode
{
    private ConditionalWeakTable<Material, object?>? _users;

    /// <summary>Makes shader code from GLSL source.</summary>
    /// <param name="text">The GLSL.</param>
    /// <param name="name">Its file, or anything else that tells where it is from.</param>
    public ShaderCode(string text, string? name = null)
    {
        Text = (text ?? throw new ArgumentNullException(nameof(text))).ReplaceLineEndings("\n");
        Name = name;
    }

    /// <summary>The shader's GLSL source.</summary>
    public string Text { get; private set; }

    /// <summary>The shader's file, if it has one.</summary>
    public string? Name { get; }

    /// <summary>Makes shader code from GLSL source.</summary>
    public static implicit operator ShaderCode(string text) => new(text);

    /// <inheritdoc/>
    public override string ToString() => Name ?? "shader text";

    /// <summary>Notes a material that is made of it, if it is from a file, which may change.</summary>
    internal void AddUser(Material material) => _users?.AddOrUpdate(material, null);

    internal static ShaderCode FromFile(string text, string path) => new(text, path) { _users = [] };

    /// <summary>Takes on another text, for all that is made of it. If any of those does not compile, nothing changes.</summary>
    internal void Rewrite(string text, GameRenderer renderer)
    {
        // One that nothing uses yet can still be tried, unless it is only a part, such as a vertex shader.
        bool isTriedAlone = !_users!.Any() && CompilesAlone(renderer);
        string before = Text;
        Text = text;
        try
        {
            if (isTriedAlone)
                CompileAlone(renderer);
            var remade = _users!.Select(user => (Material: user.Key, Recipe: user.Key.Recipe.Remake())).ToList();
            remade.ForEach(user => renderer.Compile(user.Recipe));
            remade.ForEach(user => user.Material.Values.Layout.Extend(user.Recipe.Uniforms));
            remade.ForEach(user => user.Material.Recipe = user.Recipe);
        }
        catch
        {
            Text = before;
            throw;
        }
    }

    private void CompileAlone(GameRenderer renderer) => renderer.Compile(new(ToString(), QuadShaders.ConfigFor(this)));

    private bool CompilesAlone(GameRenderer renderer)
    {
        try
        {
            CompileAlone(renderer);
            return true;
        }
        catch (PhasorException)
        {
            return false;
        }
    }
}
