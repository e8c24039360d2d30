using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>All that the renderer has in one context, and the carrying out of commands. The context must be current.</summary>
internal sealed class GLDevice
{
    // Of a fragment shader's uniform vectors, each light takes three, and these are left for the rest.
    private const int SpareUniformVectors = 64;

    private readonly Gl _gl;
    private readonly PipelineState _state;
    private readonly VertexStream _quads;
    private readonly OwnVertexStream _ownVertices;
    private readonly ProgramCache _programs;
    private readonly GpuTexture _spare;
    private readonly Texture _flatNormals = Texture.FromPixels("flat normals", new(1, 1, 0x8080ff));
    private readonly Texture _unset = Texture.CreateBlank("unset texture", 1, 1);
    private BackdropBlender? _blender;
    private GpuTexture? _screen;

    public GLDevice(Gl gl, bool portableShaders)
    {
        _gl = gl;
        MaxTextures = Math.Min(Batch.MaxTextures, gl.GetInteger(GetPName.MaxTextureImageUnits));
        MaxTextureSize = gl.GetInteger(GetPName.MaxTextureSize);
        int uniformVectors = gl.GetInteger(GetPName.MaxFragmentUniformComponents) / 4;
        MaxLights = Math.Min(LightManager.MaxLightsLimit, (uniformVectors - SpareUniformVectors) / 3);
        Driver = $"{gl.GetStringS(StringName.Renderer)}, OpenGL {gl.GetStringS(StringName.Version)}";
        _state = new(gl);
        _ownVertices = new(gl);
        _quads = new(gl);
        Textures = new(gl, _state);
        _spare = new(gl, _state, 1, 1, [default]);
        Resets = new(gl);

        // llvmpipe runs every branch of a choice between samplers, but it shades one triangle at a time, so there alone it
        // is safe to index them. That is what tests and servers draw with, and it more than halves their frames.
        bool isLlvmpipe = Driver.StartsWith("llvmpipe", StringComparison.Ordinal);
        _programs = new(gl, _state, indexSamplers: !portableShaders && isLlvmpipe && gl.IsExtensionPresent("ARB_gpu_shader5"));
    }

    public int MaxTextures { get; }

    public int MaxTextureSize { get; }

    public int MaxLights { get; }

    public string Driver { get; }

    public TextureCache Textures { get; }

    public ResetWatch Resets { get; }

    public (string Vertex, string Fragment)[] ProgramSources =>
        [.. _programs.Sources, .. _blender is null ? [] : ((string, string)[])[BackdropBlender.Source]];

    private GpuTexture Screen => _screen ?? throw new InvalidOperationException("No frame has been drawn yet. Step the game first.");

    public void BeginFrame(int width, int height)
    {
        Textures.DeleteUnused();
        if (_screen is not null && (_screen.Width, _screen.Height) == (width, height))
            return;

        _screen?.Delete();
        _screen = new(_gl, _state, width, height);
    }

    public void Draw(BatchChunk chunk)
    {
        int baseVertex = _quads.Append(chunk.Vertices);
        foreach (ref readonly var command in chunk.Commands)
        {
            var target = command.Target is { } texture ? Textures.Get(texture) : Screen;
            if (command.ClearColor is { } color)
                _state.Clear(target, command.Scissor, color);
            else if ((command.Features & DrawFeatures.Backdrop) == 0)
                DrawPart(chunk, command, target, baseVertex);
            else
                DrawOverBackdrop(chunk, command, target, baseVertex);
        }
    }

    public bool CopyToWindow(int width, int height)
    {
        if (_screen is not null)
            _state.CopyToWindow(_screen, width, height);
        return _screen is not null;
    }

    public PixelBuffer Read(Texture? target, PixelRect area)
    {
        _state.DrawTo(target is null ? Screen : Textures.Get(target));
        var picture = new PixelBuffer(area.Width, area.Height);
        _gl.ReadPixels(area.X, area.Y, (uint)area.Width, (uint)area.Height, PixelFormat.Rgba, PixelType.UnsignedByte, picture.Pixels);
        return picture;
    }

    public void Compile(ShaderRecipe recipe) => _programs.Use(recipe, recipe.VariantFor(1, 1, default, 1));

    public void Finish() => _gl.Finish();

    public void Delete()
    {
        _screen?.Delete();
        _blender?.Delete();
        _spare.Delete();
        Textures.DeleteAll();
        _programs.DeleteAll();
        _quads.Delete();
        _ownVertices.Delete();
        _gl.Dispose();
    }

    // Quads that overlap must see each other, so they go in runs that do not.
    private void DrawOverBackdrop(BatchChunk chunk, in DrawCommand command, GpuTexture target, int baseVertex)
    {
        _blender ??= new(_gl, _state);
        int done = 0;
        do
        {
            var left = chunk.Vertices.Slice((command.FirstQuad + done) * 4, (command.QuadCount - done) * 4);
            var (count, area) = _blender.NextRun(left, command.Scissor, command.Material?.Recipe.MovesVertices ?? false);
            if (!area.IsEmpty)
            {
                DrawPart(chunk, command, _blender.Begin(target, area), baseVertex, (done, count, area));
                _blender.End(target, area, command.Blend.Kind);
            }

            done += count;
        }
        while (done < command.QuadCount);
    }

    private void DrawPart(
        BatchChunk chunk, in DrawCommand command, GpuTexture target, int baseVertex, (int First, int Count, PixelRect Area)? run = null)
    {
        var recipe = command.Material?.Recipe ?? ShaderRecipe.Default;
        var shadows = command.Lights?.ShadowMap;
        var textures = chunk.TexturesOf(command);
        var uniforms = chunk.UniformsOf(command);
        int freeUnits = MaxTextures - uniforms.Textures.Length - (shadows is null ? 0 : 1);
        var variant = recipe.VariantFor(textures.Length, freeUnits, command.Features, command.Lights?.Capacity ?? 1);
        var program = _programs.Use(recipe, variant);

        // The main textures come first, then the shadow map, and the material's own last.
        Span<Vector4> texels = stackalloc Vector4[Batch.MaxTextures];
        for (int slot = 0; slot < textures.Length; slot++)
        {
            var texture = Bind(slot, textures[slot]);
            texels[slot] = new(1f / texture.Width, 1f / texture.Height, texture.Filter == TextureFilter.Linear ? 1 : 0, 0);
        }

        // A spare sampler counts as read. Left alone it might hold the target, which is undefined, or nothing, which macOS warns of.
        for (int slot = textures.Length; slot < Math.Min(program.MainSamplers, freeUnits); slot++)
            _spare.Bind(slot, TextureFilter.Nearest);
        if (program.HasNormalSampler && textures.Length <= 1)
            Bind(1, _flatNormals);
        if (shadows is not null)
            Bind(freeUnits, shadows);
        int firstOwnUnit = MaxTextures - uniforms.Textures.Length;
        for (int i = 0; i < uniforms.Textures.Length; i++)
            Bind(firstOwnUnit + i, uniforms.Textures[i] ?? _unset);

        program.SetFrame(new(target.Width, target.Height), chunk.Time, texels[..Math.Min(textures.Length, variant.Samplers)]);
        program.SetLights(command.Lights, shadowUnit: freeUnits);
        program.SetUniforms(uniforms, firstOwnUnit);
        _state.DrawTo(target);
        _state.SetScissor(run?.Area ?? command.Scissor);
        _state.SetBlend(run is null ? command.Blend : BlendMode.Normal);
        if (command.QuadCount > 0)
        {
            _quads.Draw(baseVertex, command.FirstQuad + (run?.First ?? 0), run?.Count ?? command.QuadCount);
            return;
        }

        _ownVertices.Draw(recipe, chunk.OwnVerticesOf(command));
        _quads.Bind();
    }

    private Texture Bind(int unit, Texture texture)
    {
        Textures.Get(texture).Bind(unit, texture.Filter);
        return texture;
    }
}
