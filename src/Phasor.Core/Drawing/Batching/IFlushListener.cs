namespace Phasor.Rendering;

/// <summary>Owns some materials, and hears of each draw call that uses one. Pipelines do.</summary>
internal interface IFlushListener
{
    /// <param name="pending">The uniforms of the call, which may still be changed.</param>
    void BeforeFlush(UniformSnapshot pending);

    void AfterFlush();
}
