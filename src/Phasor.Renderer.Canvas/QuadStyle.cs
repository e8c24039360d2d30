using System.Numerics;

namespace Phasor.Renderer.Canvas;

/// <summary>A quad's texture and how it is sampled: all that Skia needs of it but its vertices.</summary>
/// <param name="Source">Its texture, or null where that is plain white.</param>
/// <param name="Sampling">How the texture is read.</param>
/// <param name="IsTintFill">Whether the tint replaces the texels' colour.</param>
/// <param name="Origin">The quad's texture coordinates at the corner of the source.</param>
internal readonly record struct QuadStyle(Surface? Source, Sampling Sampling, bool IsTintFill, Vector2 Origin = default);
