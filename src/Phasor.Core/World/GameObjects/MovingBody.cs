using System.Numerics;

namespace Phasor;

/// <summary>A body of any kind of physics, as code that steers its object sees it. Attach one to the object to have it found.</summary>
public abstract class MovingBody : ObjectListener
{
    /// <summary>The centre of the body in world pixels. Setting it teleports the body.</summary>
    public abstract Vector2 Center { get; set; }

    /// <summary>The body's width and height in world pixels.</summary>
    public abstract Vector2 Size { get; }

    /// <summary>The radius, in pixels, of the circle about the body's centre that holds all of it.</summary>
    public virtual float BoundingRadius => Size.Length() / 2;

    /// <summary>Whether the body runs into other bodies of its kind by default, with no collider asked for.</summary>
    public virtual bool IsSolid => false;

    /// <summary>The body's velocity, in pixels per second.</summary>
    public abstract Vector2 Velocity { get; set; }

    /// <summary>Whether the body has been destroyed.</summary>
    public abstract bool IsDestroyed { get; }
}
