namespace Phasor;

/// <summary>An attachment that is told what happens to its object, so that a plugin need not look at each object in every frame.</summary>
public abstract class ObjectListener
{
    /// <summary>
    /// Runs once after each call of <c>ListenForChange</c>, when the object or a container around it is about to change its place,
    /// size, activity or parent. Note that it has changed, and look at it later.
    /// </summary>
    protected internal virtual void OnObjectChanging()
    {
    }

    /// <summary>Runs when a group hands the object out, before <see cref="GameObject.Spawned"/>.</summary>
    protected internal virtual void OnObjectSpawned()
    {
    }

    /// <summary>Runs when the object is destroyed, after <see cref="GameObject.Destroyed"/>.</summary>
    protected internal virtual void OnObjectDestroyed()
    {
    }
}
