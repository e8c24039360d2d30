using System.Numerics;

namespace Phasor.Rendering;

/// <summary>A corner of a quad or triangle that is handed to the <see cref="Batch"/>.</summary>
/// <param name="Position">In the target's device pixels.</param>
/// <param name="TexCoord">In the pixels of the upright, untrimmed frame.</param>
/// <param name="Tint">The tint and opacity there.</param>
public readonly record struct Corner(Vector2 Position, Vector2 TexCoord, Color Tint);
