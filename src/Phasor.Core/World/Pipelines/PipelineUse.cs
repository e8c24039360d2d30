using Phasor.Rendering;

namespace Phasor;

/// <summary>A pipeline as an object uses it.</summary>
/// <param name="Pipeline">Null for the standard shader.</param>
/// <param name="Shader">Null for the pipeline's current one.</param>
/// <param name="Uniforms">The object's own values.</param>
internal readonly record struct PipelineUse(Pipeline? Pipeline, Material? Shader = null, UniformSet? Uniforms = null);
