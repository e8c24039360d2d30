using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>A quad of a <see cref="QuadMesh"/>, in its object's own pixels.</summary>
internal struct MeshQuad(Frame frame, Quad position, Quad texCoords, CornerColors colors, VertexModes modes = default)
{
    // Fields, so that a part can be read or written without a copy of the rest.
    public Frame Frame = frame;
    public Quad Position = position;
    public Quad TexCoords = texCoords;
    public CornerColors Colors = colors;
    public VertexModes Modes = modes;
}

/// <summary>The cluster of a text that a quad belongs to, or -1; and whether the quad has the letter's own colour.</summary>
internal readonly record struct QuadLetter(int Cluster, bool IsFill);

/// <summary>Quads that an object keeps from frame to frame: the pieces of a drawing, the glyphs of a text, the slices of a panel.</summary>
internal sealed class QuadMesh
{
    private MeshQuad[] _quads = [];
    private int _count;

    /// <summary>The zoom that it was built for.</summary>
    public Vector2 Scale { get; set; }

    /// <summary>How much of its source has been built into it, in whatever its owner counts.</summary>
    public int Built { get; set; }

    /// <summary>How many texels of the glyph atlas its quads show.</summary>
    public long GlyphTexels { get; set; }

    /// <summary>Where the strokes begin among its quads: after a text's background and shadow, or after a shape's fill.</summary>
    public int StrokeStart { get; set; }

    /// <summary>Where a text's letters begin, after its strokes.</summary>
    public int FillStart { get; set; }

    /// <summary>For a text of which only a part has been built, the rectangle that it holds the glyphs of.</summary>
    public Rectangle Window { get; set; }

    /// <summary>For a text with effects, the letter of each quad.</summary>
    public ScratchList<QuadLetter>? Letters { get; set; }

    public Span<MeshQuad> Quads => _quads.AsSpan(0, _count);

    public void Clear()
    {
        Quads.Clear();
        _count = 0;
        Built = 0;
        StrokeStart = 0;
        GlyphTexels = 0;
    }

    /// <summary>Asks for the memory of its quads, which are about to be built again.</summary>
    public void StartFetching() => Prefetch.Items(_quads, _count);

    public void Add(in MeshQuad quad) => Append() = quad;

    /// <summary>Adds a quad whose fields are all still to be set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref MeshQuad Append()
    {
        if (_count == _quads.Length)
            Array.Resize(ref _quads, Math.Max(4, 2 * _count));
        return ref _quads[_count++];
    }

    /// <summary>Adds the whole of a frame, stretched over an area.</summary>
    public void Add(Frame frame, Rectangle area, Color color) => Add(new(frame, frame.Fit(area), frame.TexCoords, new(color)));
}
