namespace Phasor.Rendering;

/// <summary>All that the quads of one draw call have in common.</summary>
/// <param name="Target">Null for the screen.</param>
/// <param name="Scissor">The pixels that may change.</param>
/// <param name="Blend">How they change.</param>
/// <param name="Material">Null for the standard shader.</param>
/// <param name="Lights">Those of the quads that are lit.</param>
internal readonly record struct DrawState(Texture? Target, PixelRect Scissor, BlendMode Blend, Material? Material, LightRig? Lights);

/// <summary>How a batch was set, to go back to.</summary>
internal readonly record struct BatchStyle(
    BlendMode Blend, Material? Material, UniformSet? Overrides, LightRig? Lights, VertexModes Shading);
