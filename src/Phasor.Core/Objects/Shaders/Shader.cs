using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A rectangle that a fragment shader fills. That may define <c>mainImage</c>, as on Shadertoy, with its <c>iTime</c>,
/// <c>iResolution</c>, <c>iMouse</c>, <c>iChannel0</c> and the rest; or <c>main</c>, as in Phaser, with <c>time</c>,
/// <c>resolution</c>, <c>mouse</c> and <c>fragCoord</c>; or <c>shade</c>.
/// </summary>
public class Shader : GameObject, IResizable
{
    private static readonly string[] Channels = ["iChannel0", "iChannel1", "iChannel2", "iChannel3"];

    private readonly Vector3[] _channelSizes = new Vector3[Channels.Length];
    private Vector4 _mouse;
    private double _time, _delta;
    private int _frame;

    /// <summary>Makes a shader object, centred on a point. <c>Add.Shader</c> also adds it to the scene.</summary>
    /// <exception cref="PhasorException">It does not compile. The message gives its file, its line and the driver's words.</exception>
    public Shader(Scene scene, ShaderCode code, float x, float y, float width, float height) : base(scene, x, y)
    {
        Width = width;
        Height = height;
        Material = new Material(code.Name ?? "shader object", QuadShaders.ConfigFor(code)).CompiledBy(scene.Game.Renderer);
    }

    /// <summary>The shader object's shader and uniforms.</summary>
    public Material Material { get; }

    /// <inheritdoc/>
    public new float Width { get; set => field = Guard.NotNegative(value); }

    /// <inheritdoc/>
    public new float Height { get; set => field = Guard.NotNegative(value); }

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(Width, Height);

    /// <summary>Whether the alpha that <c>mainImage</c> gives counts, as a straight one. Defaults to false, as on Shadertoy.</summary>
    public bool Transparent { get; set; }

    /// <inheritdoc cref="Material.SetUniform"/>
    public Shader SetUniform(string name, scoped UniformValue value)
    {
        Material.SetUniform(name, value);
        return this;
    }

    /// <summary>Gives <c>iChannel0</c> to <c>iChannel3</c> a loaded texture.</summary>
    public Shader SetChannel(int channel, string texture)
    {
        var found = Scene.Textures[texture];
        _channelSizes[Guard.InRange(channel, 0, Channels.Length - 1, nameof(channel))] = new(found.Width, found.Height, 1);
        return SetUniform(Channels[channel], found);
    }

    /// <inheritdoc/>
    protected internal override void PreUpdate(GameTime time)
    {
        _time += time.Delta;
        _delta = time.Delta / 1000;
        _frame++;
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (!Scene.Game.Device.CanDraw(RenderFeatures.Shaders))
            return;

        Supply(context.Camera);
        var outer = context.Batch.Style;
        context.Batch.Material = Material;
        context.DrawFrame(this, Scene.Textures.White.BaseFrame, LocalBounds);
        context.Batch.Style = outer;
    }

    private void Supply(Camera camera)
    {
        var pointer = Scene.Input.ActivePointer;
        var at = Matrix3x2.Invert(camera.ScreenTransformOf(this), out var toOwn)
            ? PortableMath.Transform(pointer.Position, toOwn) + DisplayOrigin
            : default;
        at.Y = Height - at.Y;
        _mouse = pointer.IsDown
            ? new(at, _mouse.Z > 0 ? _mouse.Z : at.X, _mouse.Z > 0 ? _mouse.W : at.Y)
            : _mouse with { Z = -MathF.Abs(_mouse.Z) };

        Material.SetUniform("uShaderSize", Size);
        Material.SetIfDeclared("uTransparent", Transparent);
        Material.SetWhatFits("iResolution", Width, Height, 1);
        Material.SetIfDeclared("iTime", ShaderClock.Seconds(_time));
        Material.SetIfDeclared("iTimeDelta", _delta);
        Material.SetIfDeclared("iFrameRate", _delta > 0 ? 1 / _delta : 60);
        Material.SetIfDeclared("iFrame", _frame);
        Material.SetWhatFits("iMouse", _mouse.X, _mouse.Y, _mouse.Z, _mouse.W);
        Material.SetIfDeclared("iChannelResolution", _channelSizes);
        Material.SetIfDeclared("time", ShaderClock.Seconds(_time));
        Material.SetWhatFits("resolution", Width, Height, 1);
        Material.SetWhatFits("mouse", at.X / MathF.Max(Width, 1), at.Y / MathF.Max(Height, 1), 0, 0);
    }
}
