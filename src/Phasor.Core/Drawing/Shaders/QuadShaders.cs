namespace Phasor.Rendering;

/// <summary>Turns a fragment shader in Shadertoy's, Phaser's or our own form into one that fills a quad.</summary>
internal static class QuadShaders
{
    private static readonly ShaderAddition Coordinates = new("fragCoord")
    {
        VertexHeader = "uniform vec2 uShaderSize; out vec2 fragCoord;",
        Vertex = "fragCoord = vec2(outFrameCoord.x, 1.0 - outFrameCoord.y) * uShaderSize;",
    };

    // It comes after mainImage, whose parameters may have any qualifiers, so that it needs no prototype.
    private static readonly ShaderAddition ImageCall = new("mainImage")
    {
        Footer = "vec4 phasorImage(vec2 phasorAt) { vec4 phasorOut = vec4(0.0); mainImage(phasorOut, phasorAt); return phasorOut; }",
    };

    public static ShaderConfig ConfigFor(ShaderCode code) => IsShadertoy(code)
        ? new() { Additions = [Coordinates, Shadertoy(code), ImageCall] }
        : new() { Additions = [Coordinates], Fragment = code };

    // Shadertoy's textures repeat, and have their first row at the bottom.
    private static bool IsShadertoy(ShaderCode code) => Glsl.Defines(code, "mainImage") && !Glsl.Defines(code, "main");

    private static ShaderAddition Shadertoy(ShaderCode code) => new("shadertoy")
    {
        Before = "tint",
        FragmentHeader = """
            in vec2 fragCoord;
            uniform bool uTransparent;
            uniform vec3 iResolution;
            uniform float iTime;
            uniform float iTimeDelta;
            uniform float iFrameRate;
            uniform int iFrame;
            uniform vec4 iMouse;
            uniform vec4 iDate;
            uniform float iSampleRate;
            uniform float iChannelTime[4];
            uniform vec3 iChannelResolution[4];
            uniform sampler2D iChannel0;
            uniform sampler2D iChannel1;
            uniform sampler2D iChannel2;
            uniform sampler2D iChannel3;
            vec4 channelTexture(sampler2D from, vec2 at) { return textureLod(from, vec2(fract(at.x), 1.0 - fract(at.y)), 0.0); }
            vec4 channelTexture(sampler2D from, vec2 at, float level) { return channelTexture(from, at); }
            vec4 phasorImage(vec2 at);
            """,
        Color = """
            color = phasorImage(fragCoord);
            color = vec4(clamp(color.rgb, 0.0, 1.0), 1.0) * (uTransparent ? clamp(color.a, 0.0, 1.0) : 1.0);
            #define texture channelTexture
            #define textureLod channelTexture
            """,
        Footer = code,
    };
}
