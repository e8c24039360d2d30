namespace Phasor.Testing;

/// <summary>
/// Finds the objects of a game under test, at any depth of containers, hidden or not, in every scene that is neither stopped nor asleep.
/// </summary>
public static class TestObjects
{
    private const int MostListed = 5;

    extension(TestGame game)
    {
        /// <summary>The one object with a <see cref="GameObject.Name"/>.</summary>
        /// <exception cref="TestGameException">There is none, or more than one. The message lists the nearest names.</exception>
        public GameObject Get(string name) => game.Get<GameObject>(name ?? throw new ArgumentNullException(nameof(name)));

        /// <summary>The one object of a type, and with a name if that is given.</summary>
        /// <exception cref="TestGameException">There is none, or more than one. The message lists what there is.</exception>
        public T Get<T>(string? name = null) where T : GameObject => game.Find<T>(name) ?? throw NoSuchObject(game, KindOf<T>(), name);

        /// <summary>The one object of a type, and with a name if that is given; or null.</summary>
        /// <exception cref="TestGameException">There is more than one.</exception>
        public T? Find<T>(string? name = null) where T : GameObject => AtMostOne(
            game.FindAll<T>(found => name is null || found.Name == name), name is null ? KindOf<T>() : $"{KindOf<T>()} named \"{name}\"");

        /// <summary>The objects of a type that pass a test, if one is given: bottom scene first, and in the order of their lists.</summary>
        public IReadOnlyList<T> FindAll<T>(Func<T, bool>? test = null) where T : GameObject =>
            [.. ShownScenes(game).SelectMany(scene => Within(scene.Children)).OfType<T>().Where(found => test?.Invoke(found) ?? true)];

        /// <summary>The one text that says exactly this. One that is hidden counts only if none that shows says it.</summary>
        /// <exception cref="TestGameException">There is none, or more than one. The message lists the nearest texts.</exception>
        public TextObject GetText(string text)
        {
            ArgumentNullException.ThrowIfNull(text);
            var saying = game.FindAll<TextObject>(found => found.Text == text);
            string wanted = $"text that says \"{text}\"";
            var best = AtMostOne([.. saying.Where(found => HiderOf(found) is null)], wanted) ?? AtMostOne(saying, wanted);
            return best ?? throw new TestGameException(
                $"There is no {wanted}. Texts: {NearNames.List(text, game.FindAll<TextObject>().Select(found => found.Text).Distinct())}.");
        }
    }

    /// <summary>Bottom first.</summary>
    internal static IEnumerable<Scene> ShownScenes(TestGame game) =>
        game.Scenes.Keys.Where(key => game.Scenes.GetStatus(key) is not (SceneStatus.Stopped or SceneStatus.Sleeping))
            .Select(game.Scenes.Get);

    internal static string DescribeScenes(TestGame game) => game.Scenes.Keys.Count == 0
        ? "none"
        : string.Join(", ", game.Scenes.Keys.Select(key => $"{key} ({game.Scenes.GetStatus(key)})"));

    /// <summary>The object itself, and then each container around it.</summary>
    internal static IEnumerable<GameObject> Lineage(GameObject target)
    {
        for (var next = target; next is not null; next = next.Parent)
            yield return next;
    }

    internal static GameObject? HiderOf(GameObject target) => Lineage(target).FirstOrDefault(next => !next.Visible || next.Alpha == 0);

    /// <summary>The objects of a list, each followed by all that it contains.</summary>
    internal static List<GameObject> Within(DisplayList list, List<GameObject>? into = null)
    {
        into ??= [];
        for (int i = 0; i < list.Count; i++)
        {
            into.Add(list[i]);
            if (list[i] is Container container)
                Within(container.Children, into);
        }

        return into;
    }

    internal static List<GameObject> Within(GameObject item) => item is Container container ? Within(container.Children, [item]) : [item];

    private static string KindOf<T>() => typeof(T) == typeof(GameObject) ? "object" : typeof(T).Name;

    private static T? AtMostOne<T>(IReadOnlyList<T> found, string wanted) where T : GameObject
    {
        if (found.Count <= 1)
            return found.Count == 0 ? null : found[0];

        string listed = string.Join(", ", found.Take(MostListed).Select(one => $"{one} in {one.Scene.Key}"));
        throw new TestGameException(
            $"Wanted one {wanted}, and there are {found.Count}: {listed}{(found.Count > MostListed ? ", ..." : "")}. Use FindAll.");
    }

    private static TestGameException NoSuchObject(TestGame game, string kind, string? name)
    {
        var all = game.FindAll<GameObject>();
        string others = name is null ? $"Types: {NearNames.List(kind, all.Select(one => one.GetType().Name).Distinct())}"
            : all.FirstOrDefault(one => one.Name == name) is { } namesake
                ? $"That name belongs to an object of type {namesake.GetType().Name}"
            : $"Names: {NearNames.List(name, all.Select(one => one.Name).Where(known => known.Length > 0).Distinct())}";
        return new($"There is no {kind}{(name is null ? "" : $" named \"{name}\"")}. {others}.\nScenes: {DescribeScenes(game)}.");
    }
}
