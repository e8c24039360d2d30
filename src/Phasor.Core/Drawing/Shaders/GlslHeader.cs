using System.ComponentModel;

namespace Phasor.Rendering;

/// <summary>The version of GLSL that a graphics context compiles.</summary>
public enum GlslDialect
{
    /// <summary>GLSL 3.30 core, for desktop OpenGL.</summary>
    Desktop,

    /// <summary>GLSL ES 3.00, for OpenGL ES 3.0 and WebGL 2.</summary>
    Es,
}

/// <summary>Writes the lines that every shader starts with. It is for renderers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GlslHeader
{
    private const string Desktop = "#version 330 core";

    // The desktop ignores lower precisions, so they are raised: the picture is then the same, and a uniform that both stages declare links.
    // Targets are drawn upside down, and ES cannot be told to start a point's coordinates at the other end.
    private const string Es = """
        #version 300 es
        #define lowp highp
        #define mediump highp
        #define gl_PointCoord vec2(gl_PointCoord.x, 1.0 - gl_PointCoord.y)
        precision highp float;
        precision highp int;
        precision highp sampler2D;
        """;

    /// <summary>The <c>#version</c> line of a dialect, and what makes it behave as the others do. It ends without a line break.</summary>
    public static string For(GlslDialect dialect) => dialect == GlslDialect.Es ? Es : Desktop;
}
