namespace Phasor;

/// <summary>Changes the order of scenes, from the next frame on. A higher one is updated first, and drawn last.</summary>
public static class SceneOrdering
{
    extension(SceneManager scenes)
    {
        /// <summary>Puts a scene above all others.</summary>
        public void BringToTop(string? key = null) => Move(scenes, key, null, static (_, _) => int.MaxValue);

        /// <summary>Puts a scene below all others.</summary>
        public void SendToBack(string? key = null) => Move(scenes, key, null, static (_, _) => 0);

        /// <summary>Moves a scene up one place.</summary>
        public void MoveUp(string? key = null) => Move(scenes, key, null, static (own, _) => own + 1);

        /// <summary>Moves a scene down one place.</summary>
        public void MoveDown(string? key = null) => Move(scenes, key, null, static (own, _) => own - 1);

        /// <summary>Puts a scene just above another.</summary>
        public void MoveAbove(string other, string? key = null) => Move(
            scenes, key, other, static (own, theirs) => own > theirs ? theirs + 1 : theirs);

        /// <summary>Puts a scene just below another.</summary>
        public void MoveBelow(string other, string? key = null) => Move(
            scenes, key, other, static (own, theirs) => own < theirs ? theirs - 1 : theirs);
    }

    private static void Move(SceneManager scenes, string? key, string? other, Func<int, int, int> place)
    {
        var director = scenes.Director;
        var slot = scenes.SlotOf(key);
        var beside = other is null ? slot : director[other];
        scenes.Enqueue(() => director.Move(slot, place(director.PlaceOf(slot), director.PlaceOf(beside))));
    }
}
