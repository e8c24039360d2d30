namespace Phasor;

/// <summary>What ties an object to a group, a body and the pointer. Thousands may have these, and none of their other extras.</summary>
internal sealed class ObjectLinks
{
    private int _groupSlot;

    /// <summary>A value that is attached under its own type.</summary>
    public object? Attachment { get; set; }

    public Interactive? Input { get; set; }

    public ObjectExtras? Extras { get; set; }

    /// <summary>The object's place among the tracks of its scene's <see cref="Interpolator"/>, while it has one.</summary>
    public int Track { get; set; }

    /// <summary>The first of the object's groups.</summary>
    public Group? Group { get; private set; }

    public int GroupCount => Group is null ? 0 : 1 + (Extras?.LaterGroups?.Count ?? 0);

    public Group GroupAt(int index) => index == 0 ? Group! : Extras!.LaterGroups![index - 1].Group;

    /// <summary>The object's slot in a group, or -1.</summary>
    public int SlotIn(Group group) =>
        Group == group ? _groupSlot : IndexOfLater(group) is >= 0 and int at ? Extras!.LaterGroups![at].Slot : -1;

    /// <summary>Joins a group, or takes another slot in it.</summary>
    public void SetSlotIn(Group group, int slot)
    {
        if (Group is null || Group == group)
        {
            Group = group;
            _groupSlot = slot;
            return;
        }

        var later = (Extras ??= new()).LaterGroups ??= [];
        int at = IndexOfLater(group);
        if (at < 0)
            later.Add((group, slot));
        else
            later[at] = (group, slot);
    }

    public void Leave(Group group)
    {
        if (Group != group)
        {
            Extras!.LaterGroups!.RemoveAt(IndexOfLater(group));
        }
        else if (Extras?.LaterGroups is [var next, ..] later)
        {
            Group = next.Group;
            _groupSlot = next.Slot;
            later.RemoveAt(0);
        }
        else
        {
            Group = null;
        }
    }

    private int IndexOfLater(Group group)
    {
        var later = Extras?.LaterGroups;
        for (int i = 0; i < later?.Count; i++)
        {
            if (later[i].Group == group)
                return i;
        }

        return -1;
    }
}
