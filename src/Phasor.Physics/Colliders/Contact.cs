using System.Numerics;

namespace Phasor.Physics;

/// <summary>A meeting of two things, in the order that their collider names them.</summary>
/// <typeparam name="TFirst">A body, or a kind of game object.</typeparam>
/// <typeparam name="TSecond">The same, or a tile.</typeparam>
public readonly record struct Contact<TFirst, TSecond>
{
    /// <summary>The first.</summary>
    public TFirst First { get; internal init; }

    /// <summary>The second.</summary>
    public TSecond Second { get; internal init; }

    /// <summary>The first one's body.</summary>
    public Body FirstBody { get; internal init; }

    /// <summary>The second one's body; null for a tile.</summary>
    public Body? SecondBody { get; internal init; }

    /// <summary>The way out of the second for the first. For one that lands on the second, it points up.</summary>
    public Vector2 Normal { get; internal init; }

    /// <summary>How fast they were closing along the normal, before any bounce.</summary>
    public float Speed { get; internal init; }
}
