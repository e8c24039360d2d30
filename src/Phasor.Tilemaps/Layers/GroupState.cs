using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>What a group, or several within each other, does to all that is in it.</summary>
internal readonly record struct GroupState(bool Visible, float Alpha, Vector2 Offset)
{
    /// <summary>Takes an object from this state to another.</summary>
    /// <param name="target">The object.</param>
    /// <param name="look">Its own settings when they were last known. They cannot be read from it while it is hidden or faded out.</param>
    /// <param name="now">The other state.</param>
    /// <returns>Its own settings.</returns>
    public (bool Visible, float Alpha) Change(GameObject target, (bool Visible, float Alpha) look, GroupState now)
    {
        look = (Visible ? target.Visible : look.Visible, Alpha > 0 ? target.Alpha / Alpha : look.Alpha);
        target.Visible = Visible == now.Visible ? target.Visible : look.Visible && now.Visible;
        target.Alpha = Math.Min(1, look.Alpha * now.Alpha);
        target.Position += now.Offset - Offset;
        return look;
    }
}
