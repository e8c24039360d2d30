using System.Numerics;

namespace Phasor.Rendering;

/// <summary>The lights that one camera has taken, as a shader gets them. Places are in the world, less the camera's scroll.</summary>
public sealed class LightRig
{
    internal const int MaxCapacity = 256;

    /// <summary>The directions in a light's row of the shadow map.</summary>
    internal const int ShadowRays = 4096;

    private Vector4[] _places = [], _colors = [], _cones = [];
    private float[] _intensities = [];
    private Texture? _shadows;

    internal LightRig()
    {
    }

    /// <summary>The most lights that the rig may have.</summary>
    public int Capacity { get; private set; }

    /// <summary>A number that goes up whenever the rig changes.</summary>
    public int Version { get; private set; }

    /// <summary>The matrix from device pixels to the space of the lights.</summary>
    public Matrix3x2 DeviceToWorld { get; internal set; }

    /// <summary>The top left of the camera's view, in device pixels.</summary>
    public Vector2 Origin { get; internal set; }

    /// <summary>How many device pixels a game pixel covers, before the camera's zoom.</summary>
    public float DisplayScale { get; internal set; } = 1;

    /// <summary>The ambient light's red, green and blue.</summary>
    public Vector3 Ambient { get; internal set; }

    /// <summary>The penumbra and the threshold of self-shadows.</summary>
    public Vector2 SelfShadow { get; internal set; }

    /// <summary>Each light's x, y, height and radius.</summary>
    public ReadOnlySpan<Vector4> Places => _places.AsSpan(0, Count);

    /// <summary>Each light's colour times its intensity, and its softness as a share of its radius, or -1 if it has no shadows.</summary>
    public ReadOnlySpan<Vector4> Colors => _colors.AsSpan(0, Count);

    /// <summary>Each light's intensity.</summary>
    public ReadOnlySpan<float> Intensities => _intensities.AsSpan(0, Count);

    /// <summary>Each light's direction, and the cosines at which its cone begins and is full.</summary>
    public ReadOnlySpan<Vector4> Cones => _cones.AsSpan(0, Count);

    /// <summary>A row for each light, if any has shadows.</summary>
    public Texture? ShadowMap { get; private set; }

    private int Count { get; set; }

    /// <summary>Starts again with some lights, which must then be set. No command that is still to be drawn may name it.</summary>
    internal void Reset(int capacity, int count)
    {
        if (_places.Length < capacity)
        {
            _places = new Vector4[capacity];
            _colors = new Vector4[capacity];
            _intensities = new float[capacity];
            _cones = new Vector4[capacity];
        }

        Capacity = capacity;
        Count = count;
        ShadowMap = null;
        Version++;
    }

    internal void SetLight(int index, Vector4 place, Vector4 color, float intensity, Vector4 cone)
    {
        _places[index] = place;
        _colors[index] = color;
        _intensities[index] = intensity;
        _cones[index] = cone;
    }

    internal void MoveBy(Vector2 devicePixels)
    {
        DeviceToWorld = Matrix3x2.CreateTranslation(-devicePixels) * DeviceToWorld;
        Origin += devicePixels;
        Version++;
    }

    internal void SetShadows(int index, ReadOnlySpan<Color> rays)
    {
        if (_shadows is null || _shadows.Height < Capacity)
            _shadows = Texture.CreateBlank("shadow map", ShadowRays, Capacity);
        _shadows.SetTexels(new(0, index, ShadowRays, 1), rays);
        ShadowMap = _shadows;
    }
}
