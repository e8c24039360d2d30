using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>A quad of a <see cref="QuadMesh"/>, in its object's own pixels.</summary>
internal readonly record struct MeshQuad(Frame Frame, Quad Position, Quad TexCoords, CornerColors Colors, VertexModes Modes = default);

/// <summary>Quads that an object keeps from frame to frame: the pieces of a drawing, the glyphs of a text, the slices of a panel.</summary>
internal sealed class QuadMesh
{
    private readonly List<MeshQuad> _quads = [];

    /// <summary>The zoom that it was built for.</summary>
    public Vector2 Scale { get; set; }

    /// <summary>How much of its source has been built into it, in whatever its owner counts.</summary>
    public int Built { get; set; }

    /// <summary>How many texels of the glyph atlas its quads show.</summary>
    public long GlyphTexels { get; set; }

    /// <summary>Where a text's strokes begin among its quads, after its background and shadow.</summary>
    public int StrokeStart { get; set; }

    /// <summary>Where a text's letters begin, after its strokes.</summary>
    public int FillStart { get; set; }

    public ReadOnlySpan<MeshQuad> Quads => CollectionsMarshal.AsSpan(_quads);

    public void Clear()
    {
        _quads.Clear();
        Built = 0;
        GlyphTexels = 0;
    }

    public void Add(in MeshQuad quad) => _quads.Add(quad);

    /// <summary>Adds the whole of a frame, stretched over an area.</summary>
    public void Add(Frame frame, Rectangle area, Color color) => Add(new(frame, frame.Fit(area), frame.TexCoords, new(color)));
}
