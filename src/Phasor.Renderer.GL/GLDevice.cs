using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Owns the renderer's GPU resources in one context, and executes draw commands. The context must be current.</summary>
internal sealed class GLDevice
{
    // Of a fragment shader's uniform vectors, each light takes three, and these are left for the rest.
    private const int SpareUniformVectors = 64;

    private const int MostUnrolledLights = 16;

    private readonly GLApi _gl;
    private readonly PipelineState _state;
    private readonly QuadStream _quads;
    private readonly CustomVertexStream _customVertices;
    private readonly SpriteBufferCache _sprites;
    private readonly ProgramCache _programs;
    private readonly bool _unrollsLights;
    private readonly GpuTexture _placeholder;
    private readonly Texture _flatNormals = Texture.FromPixels("flat normals", new(1, 1, 0x8080ff));
    private readonly Texture _unset = Texture.CreateBlank("unset texture", 1, 1);
    private BackdropBlender? _blender;
    private WindowPresenter? _presenter;
    private GpuTexture? _screen;

    public GLDevice(GLApi gl, bool portableShaders)
    {
        _gl = gl;
        MaxTextures = Math.Min(Batch.MaxTextures, gl.GetInteger(GLConstants.MaxTextureImageUnits));
        MaxTextureSize = gl.GetInteger(GLConstants.MaxTextureSize);
        int uniformVectors = gl.GetInteger(GLConstants.MaxFragmentUniformComponents) / 4;
        MaxLights = Math.Min(LightManager.MaxLightsLimit, (uniformVectors - SpareUniformVectors) / 3);

        // An ES version starts with its own name.
        string version = gl.GetString(GLConstants.Version);
        Driver = $"{gl.GetString(GLConstants.RendererName)}, {(gl.Dialect == GlslDialect.Desktop ? "OpenGL " : "")}{version}";
        _state = new(gl);
        _customVertices = new(gl);
        _sprites = new(gl);
        _quads = new(gl);
        Textures = new(gl, _state);
        _placeholder = new(gl, _state, 1, 1, [default]);

        // llvmpipe runs every branch of a choice between samplers, but it shades one triangle at a time, so there alone it
        // is safe to index them. That is what tests and servers draw with, and it more than halves their frames.
        bool isLlvmpipe = Driver.StartsWith("llvmpipe", StringComparison.Ordinal);
        _programs = new(gl, _state, indexSamplers: !portableShaders && isLlvmpipe && gl.HasExtension("ARB_gpu_shader5"));
        _unrollsLights = !portableShaders && isLlvmpipe;
    }

    public int MaxTextures { get; }

    public int MaxTextureSize { get; }

    public int MaxLights { get; }

    public string Driver { get; }

    public TextureCache Textures { get; }

    public bool IsContextLost => _gl.IsContextLost;

    public (string Vertex, string Fragment)[] ProgramSources =>
        _blender is null ? [.. _programs.Sources] : [.. _programs.Sources, _blender.Source];

    private GpuTexture Screen => _screen ?? throw new InvalidOperationException("No frame has been drawn yet. Step the game first.");

    public void BeginFrame(int width, int height)
    {
        Textures.DeleteUnused();
        _sprites.DeleteUnused();
        if (_screen is not null && (_screen.Width, _screen.Height) == (width, height))
            return;

        _screen?.Delete();
        _screen = new(_gl, _state, width, height);
    }

    public void Draw(BatchChunk chunk)
    {
        int baseQuad = _quads.Append(chunk.Vertices);
        foreach (ref readonly var command in chunk.Commands)
        {
            var target = command.Target is { } texture ? Textures.Get(texture) : Screen;
            if (command.ClearColor is { } color)
                _state.Clear(target, command.Scissor, color);
            else if ((command.Features & DrawFeatures.Backdrop) == 0)
                Execute(chunk, command, target, baseQuad);
            else
                DrawOverBackdrop(chunk, command, target, baseQuad);
        }
    }

    public bool CopyToWindow(int width, int height)
    {
        if (_screen is null)
            return false;

        _presenter ??= new(_gl, _state);
        _presenter.Show(_screen, width, height);
        return true;
    }

    public PixelBuffer Read(Texture? target, PixelRect area)
    {
        _state.DrawTo(target is null ? Screen : Textures.Get(target));
        var picture = new PixelBuffer(area.Width, area.Height);
        _gl.ReadPixels(area, picture.Pixels);
        return picture;
    }

    public void Compile(ShaderRecipe recipe) => _programs.Use(recipe, recipe.VariantFor(1, 1, default, 1));

    public double? TimeFrame(bool isStart) => _gl.TimeFrame(isStart);

    public void Finish() => _gl.Finish();

    public void WaitForReset() => _gl.WaitForReset();

    public void Delete()
    {
        _screen?.Delete();
        _blender?.Delete();
        _presenter?.Delete();
        _placeholder.Delete();
        Textures.DeleteAll();
        _programs.DeleteAll();
        _sprites.DeleteAll();
        _quads.Delete();
        _customVertices.Delete();
        _gl.Dispose();
    }

    // Quads that overlap must see each other, so they go in runs that do not.
    private void DrawOverBackdrop(BatchChunk chunk, in DrawCommand command, GpuTexture target, int baseQuad)
    {
        _blender ??= new(_gl, _state);
        int done = 0;
        do
        {
            var left = chunk.Vertices.Slice((command.FirstQuad + done) * 4, (command.QuadCount - done) * 4);
            var (count, area) = _blender.NextRun(left, command.Scissor, command.Material?.Recipe.MovesVertices ?? false);
            if (!area.IsEmpty)
            {
                Execute(chunk, command, _blender.Begin(target, area), baseQuad, (done, count, area));
                _blender.End(target, area, command.Blend.Kind);
            }

            done += count;
        }
        while (done < command.QuadCount);
    }

    private void Execute(
        BatchChunk chunk, in DrawCommand command, GpuTexture target, int baseQuad, (int First, int Count, PixelRect Area)? run = null)
    {
        var recipe = command.Material?.Recipe ?? ShaderRecipe.Default;
        var shadows = command.Lights?.ShadowMap;
        var textures = chunk.TexturesOf(command);
        var uniforms = chunk.UniformsOf(command);
        int freeUnits = MaxTextures - uniforms.Textures.Length - (shadows is null ? 0 : 1) - (command.Sprites is null ? 0 : 1);
        int minified = chunk.FindMinified(command);
        var features = minified == 0 ? command.Features & ~DrawFeatures.Mipmaps : command.Features;
        var variant = recipe.VariantFor(textures.Length, freeUnits, features, command.Lights?.Capacity ?? 1);
        var program = _programs.Use(recipe, _unrollsLights ? FitToLights(variant, command) : variant);

        // The main textures come first, then the shadow map, and the material's own last.
        Span<Vector4> texels = stackalloc Vector4[Batch.MaxTextures];
        for (int slot = 0; slot < textures.Length; slot++)
        {
            var texture = textures[slot];
            int mipmaps = (variant.Features & DrawFeatures.Mipmaps) != 0 && (minified >> slot & 1) != 0 ? texture.MipmapCount : 0;
            Bind(slot, texture, mipmaps > 0);
            texels[slot] = new(1f / texture.Width, 1f / texture.Height, texture.Filter == TextureFilter.Linear ? 1 : 0, mipmaps);
        }

        // A spare sampler counts as read. Left alone it might hold the target, which is undefined, or nothing, which macOS warns of.
        for (int slot = textures.Length; slot < Math.Min(program.MainSamplers, freeUnits); slot++)
            _placeholder.Bind(slot, TextureFilter.Nearest);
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
            _quads.Draw(baseQuad + command.FirstQuad + (run?.First ?? 0), run?.Count ?? command.QuadCount);
            return;
        }

        if (command.Sprites is { } sprites)
        {
            int tableUnit = freeUnits + (shadows is null ? 0 : 1);
            Bind(tableUnit, sprites.Table);
            program.SetSpriteView(chunk.OwnVerticesOf(command), tableUnit);
            _sprites.Draw(sprites);
        }
        else
        {
            _customVertices.Draw(recipe, chunk.OwnVerticesOf(command));
        }

        _quads.Bind();
    }

    // llvmpipe runs all of a shader for every pixel, so each count of lights is worth a program. A GPU would only stall to compile them.
    private static ShaderVariant FitToLights(ShaderVariant variant, in DrawCommand command)
    {
        if ((variant.Features & DrawFeatures.Lit) == 0 || command.Lights is not { } rig)
            return variant;

        bool isPlain = (command.Features & DrawFeatures.SelfShadow) == 0;
        foreach (var cone in rig.Cones)
            isPlain &= cone.W <= -1;
        int count = rig.Places.Length;
        bool isUnrolled = count <= MostUnrolledLights && rig.ShadowMap is null;
        return variant with { UnrolledLights = isUnrolled ? count : 0, HasPlainLights = isPlain };
    }

    private void Bind(int unit, Texture texture, bool usesMipmaps = false)
    {
        var copy = Textures.Get(texture);
        if (usesMipmaps)
            copy.UploadMipmaps(texture);
        copy.Bind(unit, texture.Filter, usesMipmaps);
    }
}
