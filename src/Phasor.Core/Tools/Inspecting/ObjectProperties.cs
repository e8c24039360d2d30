using System.Numerics;
using static System.FormattableString;

namespace Phasor;

/// <summary>What the inspector says of an object.</summary>
internal static class ObjectProperties
{
    /// <summary>What tells it from others of its type at a glance.</summary>
    public static string ContentOf(GameObject target) => target switch
    {
        TextObject text => $"“{text.Text}”",
        TexturedObject textured => textured.Frame.ToString(),
        Container { Children.Count: var count } => count == 1 ? "1 child" : Invariant($"{count} children"),
        _ => "",
    };

    public static IEnumerable<(string Name, string Value)> Of(GameObject target)
    {
        var world = target.WorldPosition;
        var size = target.LocalBounds.Size;
        var scroll = target.WorldScrollFactor;
        yield return ("position", Point(target.Position) + (world == target.Position ? "" : $"   world {Point(world)}"));
        yield return ("size", Invariant($"{size.X:0.#} × {size.Y:0.#}   origin {target.Origin.X:0.##}, {target.Origin.Y:0.##}"));
        yield return ("scale", Invariant($"{target.ScaleX:0.##}, {target.ScaleY:0.##}   angle {target.Angle:0.#;-0.#;0}°"));
        yield return ("depth", Invariant($"{target.Depth:0.##}   scroll factor {scroll.X:0.##}, {scroll.Y:0.##}"));
        yield return ("alpha", Invariant($"{target.Alpha:0.##}   blend {target.BlendMode}"));
        yield return ("state", string.Join(", ", StatesOf(target).OfType<string>()));
        foreach (var fact in target.Scene.Runtime.Plugins.All.ToArray().SelectMany(plugin => plugin.DescribeForInspector(target)))
            yield return fact;
    }

    // The format's third part keeps what rounds to nothing from reading "-0".
    private static string Point(Vector2 point) => Invariant($"{point.X:0.#;-0.#;0}, {point.Y:0.#;-0.#;0}");

    private static string?[] StatesOf(GameObject target) =>
    [
        target.Visible ? "visible" : "hidden",
        target.Active ? "active" : "inactive",
        target.Input is { Enabled: true } input ? input.Draggable ? "draggable" : "interactive" : null,
        target.Lit ? "lit" : null,
        target.Mask is null ? null : "masked",
        target.Pipeline is null ? null : "pipeline",
    ];
}
