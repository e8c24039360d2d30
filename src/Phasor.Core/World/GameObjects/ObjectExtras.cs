using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>The state that most objects never use. Keeping it apart keeps sprites small, and so quick to draw.</summary>
internal sealed class ObjectExtras
{
    public string Name { get; set; } = "";

    public DataManager? Data { get; set; }

    public CleanupStack? Owned { get; set; }

    public Action<GameObject>? Destroyed { get; set; }

    public Action<GameObject>? Spawned { get; set; }

    public BlendMode Blend { get; set; }

    public float SortOffset { get; set; }

    public Rectangle Crop { get; set; }

    public CornerColors CornerTints { get; set; }

    public Vector2 ScrollFactor { get; set; }

    /// <summary>The attachments besides <see cref="ObjectLinks.Attachment"/>.</summary>
    public (Type Key, object Value)[] Attachments { get; set; } = [];

    /// <summary>The groups after <see cref="ObjectLinks.Group"/>, with the object's slot in each.</summary>
    public List<(Group Group, int Slot)>? LaterGroups { get; set; }

    public Camera[] IgnoredBy { get; set; } = [];

    public bool IsFixedToScreen { get; set; }

    public bool TakesInputFirst { get; set; }

    public PipelineUse PipelineUse { get; set; }

    public Mask? Mask { get; set; }

    /// <summary>How often it has been teleported, which tells a trail where to break.</summary>
    public int Teleports { get; set; }

    public FilterList? Filters { get; set; }
}
