using System.Globalization;

namespace Phasor;

/// <summary>What a detailed recording keeps of scenes, objects and the registry. These numbers are stored.</summary>
internal enum Detail : byte
{
    /// <summary>What the thing is called when it appears, and nothing when it has gone.</summary>
    Presence,
    X, Y, ScaleX, ScaleY, Rotation, Alpha, Visible, Active, Depth, Frame, Text, VelocityX, VelocityY,
    Status, ScrollX, ScrollY, Zoom, Value,
}

/// <summary>
/// Follows a game's properties from frame to frame, and lists those that have changed. Things are numbered as they are first seen,
/// so two runs give the same list for as long as they agree.
/// </summary>
internal sealed class StateDetails(Game game)
{
    private readonly Dictionary<object, Thing> _known = [];
    private readonly List<Thing> _present = [];
    private readonly List<Change> _changes = [];
    private int _nextId;
    private long _pass;

    /// <summary>The changes since the last call, as a recording stores them.</summary>
    public byte[] Capture()
    {
        _pass++;
        _changes.Clear();
        foreach (var scene in game.AliveScenes)
            Note(scene);
        foreach (string key in game.Registry.Keys)
        {
            if (game.Registry.Get<object?>(key) is IConvertible value)
                Note(Find(key) ?? Add(key, $"Registry[\"{key}\"]"), Detail.Value, new(0, value.ToString(CultureInfo.InvariantCulture)));
        }

        Note(Find(game.Random) ?? Add(game.Random, "Game.Random"), Detail.Value, new(game.Random.PeekBits() >> 40));
        foreach (var gone in _present.FindAll(thing => thing.SeenIn != _pass))
        {
            Note(gone, Detail.Presence, default);
            _known.Remove(gone.Owner);
        }

        _present.RemoveAll(thing => thing.SeenIn != _pass);
        return Write();
    }

    /// <summary>Captures a frame, and says how it first differs from what was recorded; or null.</summary>
    public string? FindDifference(byte[] recorded)
    {
        if (Capture().AsSpan().SequenceEqual(recorded))
            return null;

        var before = Read(recorded);
        foreach (var change in _changes)
        {
            var then = before.Remove((change.Thing.Id, change.Detail), out var stored) ? stored : change.Old;
            if (then != change.New)
                return Describe(change.Thing.Name, change.Detail, then, change.New);
        }

        foreach (var ((id, detail), then) in before)
        {
            var thing = _present.Find(one => one.Id == id);
            return Describe(
                thing?.Name ?? then.Text, thing is null ? Detail.Presence : detail, then, thing?.Values[(int)detail] ?? default);
        }

        return null;
    }

    private static string Describe(string? name, Detail detail, Reading then, Reading now) => detail switch
    {
        Detail.Presence when then.Text is null => $"{name} is there now, and was not in the recording.",
        Detail.Presence when now.Text is null => $"{name} was there in the recording, and is not now.",
        Detail.Presence => $"The recording has {then.Text} where there is now {now.Text}.",
        _ => $"{name}{(detail == Detail.Value ? "" : $": {detail}")} was {then} in the recording, and is {now} now.",
    };

    private static Dictionary<(int Id, Detail Detail), Reading> Read(byte[] recorded)
    {
        Dictionary<(int, Detail), Reading> changes = [];
        using var reader = new BinaryReader(new MemoryStream(recorded));
        try
        {
            while (reader.BaseStream.Position < recorded.Length)
            {
                int id = reader.Read7BitEncodedInt();
                byte tag = reader.ReadByte();
                var detail = (Detail)Math.Min(tag & 0x7f, (int)Detail.Value);
                changes[(id, detail)] = tag >= 0x80 ? new(0, RecordingFormat.ReadText(reader)) : new(reader.ReadSingle());
            }
        }
        catch (Exception e) when (e is IOException or FormatException)
        {
            // What is left of a damaged record shows as a difference.
        }

        return changes;
    }

    private static string PathOf(GameObject item) => item.Parent is { } parent ? $"{item} in {PathOf(parent)}" : item.ToString();

    private byte[] Write()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var change in _changes)
        {
            writer.Write7BitEncodedInt(change.Thing.Id);
            writer.Write((byte)((int)change.Detail | (change.New.Text is null ? 0 : 0x80)));
            if (change.New.Text is { } text)
                RecordingFormat.WriteText(writer, text);
            else
                writer.Write(change.New.Number);
        }

        return bytes.ToArray();
    }

    private Thing? Find(object owner)
    {
        var thing = _known.GetValueOrDefault(owner);
        thing?.SeenIn = _pass;
        return thing;
    }

    private Thing Add(object owner, string name)
    {
        var thing = new Thing(_nextId++, owner, name) { SeenIn = _pass };
        _known[owner] = thing;
        _present.Add(thing);
        Note(thing, Detail.Presence, new(0, name));
        return thing;
    }

    private void Note(SceneRuntime scene)
    {
        var thing = Find(scene) ?? Add(scene, $"Scene {scene.Key}");
        Note(thing, Detail.Status, new(0, Enum.GetName(scene.Status)));
        Note(scene.Children);

        // A camera follows objects, so those are the likelier cause and come first.
        var camera = scene.Cameras.Main;
        Note(thing, Detail.ScrollX, new(camera.ScrollX));
        Note(thing, Detail.ScrollY, new(camera.ScrollY));
        Note(thing, Detail.Zoom, new(camera.Zoom));
    }

    private void Note(DisplayList list)
    {
        for (int i = 0; i < list.Count; i++)
        {
            var item = list[i];
            var thing = Find(item) ?? Add(item, $"{PathOf(item)} in scene {item.Scene.Key}");
            var velocity = item.FindBody()?.Velocity ?? default;
            Note(thing, Detail.VelocityX, new(velocity.X));
            Note(thing, Detail.VelocityY, new(velocity.Y));
            Note(thing, Detail.X, new(item.X));
            Note(thing, Detail.Y, new(item.Y));
            Note(thing, Detail.ScaleX, new(item.ScaleX));
            Note(thing, Detail.ScaleY, new(item.ScaleY));
            Note(thing, Detail.Rotation, new(item.Rotation));
            Note(thing, Detail.Alpha, new(item.Alpha));
            Note(thing, Detail.Depth, new(item.Depth));
            Note(thing, Detail.Visible, new(0, item.Visible ? "true" : "false"));
            Note(thing, Detail.Active, new(0, item.Active ? "true" : "false"));
            Note(thing, Detail.Frame, new(0, (item as TexturedObject)?.Frame.ToString()));
            Note(thing, Detail.Text, new(0, (item as TextObject)?.Text));
            if (item is Container container)
                Note(container.Children);
        }
    }

    private void Note(Thing thing, Detail detail, Reading now)
    {
        ref var known = ref thing.Values[(int)detail];
        if (known != now)
            _changes.Add(new(thing, detail, known, now));
        known = now;
    }

    private readonly record struct Reading(float Number, string? Text = null)
    {
        public override string ToString() => Text is null ? Number.ToString(CultureInfo.InvariantCulture) : $"\"{Text}\"";
    }

    private readonly record struct Change(Thing Thing, Detail Detail, Reading Old, Reading New);

    private sealed class Thing(int id, object owner, string name)
    {
        public int Id => id;

        public object Owner => owner;

        public string Name => name;

        public Reading[] Values { get; } = new Reading[(int)Detail.Value + 1];

        public long SeenIn { get; set; }
    }
}
