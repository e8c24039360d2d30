namespace Phasor.Rendering;

/// <summary>Says once for each kind of thing that the renderer leaves it out.</summary>
internal sealed class RenderWarnings
{
    private RenderFeatures _warned;

    public event Action<GameWarning>? Warned;

    public bool CanDraw(GameRenderer renderer, RenderFeatures feature)
    {
        if (renderer.Supports(feature))
            return true;
        if ((_warned & feature) != 0)
            return false;

        _warned |= feature;
        Warn($"The {renderer.Kind} renderer " + feature switch
        {
            RenderFeatures.Lights => "has no lights, so lit objects are drawn unlit.",
            RenderFeatures.Shadows => "casts no shadows.",
            RenderFeatures.Filters => "has no filters, so they are left out.",
            _ => "runs no GLSL, so pipelines are left out and Shader objects are not drawn.",
        });
        return false;
    }

    public void Warn(string message) => (Warned ?? (static warning => Console.Error.WriteLine(warning)))(new(message));
}
