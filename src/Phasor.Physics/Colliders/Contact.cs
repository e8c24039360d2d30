using System.Numerics;

namespace Phasor.Physics;

/// <summary>A collision or overlap of two things, in the order that their collider names them.</summary>
/// <typeparam name="TFirst">A body, or a kind of game object.</typeparam>
/// <typeparam name="TSecond">The same, or a tile.</typeparam>
public readonly record struct Contact<TFirst, TSecond>
{
    /// <summary>The body or object on the collider's first side.</summary>
    public TFirst First { get; internal init; }

    /// <summary>The body, object or tile on the collider's second side.</summary>
    public TSecond Second { get; internal init; }

    /// <summary>The body of <see cref="First"/>.</summary>
    public Body FirstBody { get; internal init; }

    /// <summary>The body of <see cref="Second"/>, or null for a tile.</summary>
    public Body? SecondBody { get; internal init; }

    /// <summary>The collision normal, from the second to the first. When the first lands on the second, it points up.</summary>
    public Vector2 Normal { get; internal init; }

    /// <summary>The closing speed along the normal before any bounce, in pixels per second.</summary>
    public float Speed { get; internal init; }
}
