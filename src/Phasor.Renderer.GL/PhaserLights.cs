using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>Gives a program the lights as Phaser's shaders declare them: an array of structs, in device pixels with y upwards.</summary>
internal sealed class PhaserLights
{
    private readonly GLApi _gl;
    private readonly int _height, _camera;
    private readonly Members[] _lights;

    // A position is a vec2 in Phaser 3, and a vec3 in Phaser 4.
    private readonly int _dimensions;

    public PhaserLights(GLApi gl, uint program, string source, int count)
    {
        _gl = gl;
        _height = gl.GetUniformLocation(program, "phasorHeight");
        _camera = gl.GetUniformLocation(program, "uCamera");
        _dimensions = source.Contains("vec2 position;", StringComparison.Ordinal) ? 2 : 3;
        _lights = new Members[count];
        for (int i = 0; i < count; i++)
        {
            int Find(string member) => gl.GetUniformLocation(program, $"uLights[{i}].{member}");
            _lights[i] = new(Find("position"), Find("color"), Find("intensity"), Find("radius"), Find("direction"), Find("cone"));
        }
    }

    public void Set(LightRig rig, float targetHeight)
    {
        // Phaser 3's formula changes with the zoom, so a larger window goes into the radius.
        Matrix3x2.Invert(rig.DeviceToWorld, out var toDevice);
        float zoom = MathF.Sqrt(Math.Abs(toDevice.GetDeterminant()));
        _gl.Uniform(_height, 1, [targetHeight]);
        _gl.Uniform(_camera, 4, [rig.Origin.X, rig.Origin.Y, PortableMath.Atan2(toDevice.M12, toDevice.M11), zoom / rig.DisplayScale]);
        for (int i = 0; i < Math.Min(rig.Places.Length, _lights.Length); i++)
        {
            var place = rig.Places[i];
            var position = PortableMath.Transform(place.AsVector2(), toDevice);
            var color = rig.Colors[i] / rig.Intensities[i];
            var cone = rig.Cones[i];
            bool isCone = cone.AsVector2() != default;
            var direction = isCone ? Vector2.Normalize(PortableMath.TransformNormal(cone.AsVector2(), toDevice)) : Vector2.UnitX;
            ReadOnlySpan<float> coordinates = [position.X, targetHeight - position.Y, place.Z * zoom];
            _gl.Uniform(_lights[i].Position, _dimensions, coordinates[.._dimensions]);
            _gl.Uniform(_lights[i].Color, 3, [color.X, color.Y, color.Z]);
            _gl.Uniform(_lights[i].Intensity, 1, [rig.Intensities[i]]);
            _gl.Uniform(_lights[i].Radius, 1, [place.W * rig.DisplayScale]);
            _gl.Uniform(_lights[i].Direction, 2, [direction.X, -direction.Y]);
            _gl.Uniform(_lights[i].Cone, 3, [cone.Z, cone.W, isCone ? 1 : 0]);
        }
    }

    private readonly record struct Members(int Position, int Color, int Intensity, int Radius, int Direction, int Cone);
}
