using System.Numerics;

namespace Phasor.Navigation;

/// <summary>A point of a mesh, in double precision.</summary>
internal readonly record struct MeshPoint(double X, double Y)
{
    // Maps are full of corners in a level row. The mesh lies in a slightly sheared space, where next to none are.
    private const double Shear = 0.001_580_111_317;

    public double Length => Math.Sqrt(X * X + Y * Y);

    public MeshPoint Sheared => new(X, Y + Shear * X);

    public MeshPoint Unsheared => new(X, Y - Shear * X);

    /// <summary>Turned clockwise by a right angle, on the screen.</summary>
    public MeshPoint Turned => new(-Y, X);

    public Vector2 InWorld => new((float)X, (float)Unsheared.Y);

    public static MeshPoint operator +(MeshPoint a, MeshPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static MeshPoint operator -(MeshPoint a, MeshPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static MeshPoint operator *(MeshPoint a, double factor) => new(a.X * factor, a.Y * factor);

    public static MeshPoint Of(Vector2 inWorld) => new MeshPoint(inWorld.X, inWorld.Y).Sheared;

    public double Dot(MeshPoint other) => X * other.X + Y * other.Y;

    public double Cross(MeshPoint other) => X * other.Y - Y * other.X;

    public double DistanceTo(MeshPoint other) => (other - this).Unsheared.Length;
}

/// <summary>An edge of a closed outline that runs clockwise around what it covers.</summary>
internal readonly record struct MeshEdge(MeshPoint From, MeshPoint To, bool IsObstacle = false);
