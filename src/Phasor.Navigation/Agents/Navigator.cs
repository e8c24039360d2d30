using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Navigation;

/// <summary>A scene's agents, and its searches that are spread over frames. It is <c>this.Navigation</c>.</summary>
public sealed class Navigator : ScenePlugin
{
    private readonly List<NavAgent> _agents = [];
    private readonly Queue<PathRequest> _requests = [];
    private readonly Crowd _crowd = new();
    private readonly HashSet<object> _drawn = [];

    internal Navigator()
    {
    }

    /// <summary>
    /// How many cells the navigator's searches may look at in each fixed step, together. It counts work and not time, so a replay holds on
    /// any machine. Defaults to 20,000, which is about a millisecond.
    /// </summary>
    public int SearchBudget { get; set => field = Guard.InRange(value, 100, int.MaxValue); } = 20_000;

    /// <summary>Whether agents, their paths and what they walk on are drawn over the scene. Defaults to false.</summary>
    public bool Debug { get; set; }

    /// <summary>The navigator's agents, oldest first. A destroyed one may stay in the list until the next step.</summary>
    public IReadOnlyList<NavAgent> Agents => _agents;

    /// <summary>Lets an object find its own way, through its arcade or rigid body if it has one. It is destroyed with the object.</summary>
    /// <param name="target">The object.</param>
    /// <param name="space">What it walks on.</param>
    /// <param name="speed">In pixels per second.</param>
    public NavAgent AddAgent(GameObject target, NavSpace space, float speed = 100)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(space);
        if (target.Scene != Scene || target.IsDestroyed)
            throw new ArgumentException($"{target} has been destroyed, or belongs to another scene.", nameof(target));
        if (target.GetAttachment<NavAgent>() is not null)
            throw new InvalidOperationException($"{target} has an agent already. It is in its Agent property.");

        var agent = new NavAgent(this, target, space) { Speed = speed };
        _agents.Add(target.Attach(agent));
        target.Own(agent.Destroy);
        return agent;
    }

    /// <summary>
    /// Searches for a path over the next steps, within the budget. The other arguments are as for <see cref="NavSpace.FindPath"/>.
    /// </summary>
    public PathRequest RequestPath(NavSpace space, Vector2 from, Vector2 to, PathOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(space);
        return Enqueue(new PathRequest(space).Aim(Guard.Finite(from, nameof(from)), Guard.Finite(to, nameof(to)), options));
    }

    internal PathRequest Enqueue(PathRequest request)
    {
        if (!request.IsQueued)
            _requests.Enqueue(request);
        request.IsQueued = true;
        return request;
    }

    /// <inheritdoc/>
    protected override void Start()
    {
        Schedule(ScenePhase.Physics, Step, order: -1);
        Scene.Events.Render += context =>
        {
            if (Debug)
                DrawForInspector(context);
        };
    }

    /// <inheritdoc/>
    protected override void Shutdown()
    {
        while (_requests.TryDequeue(out var request))
            request.Cancel();
    }

    /// <inheritdoc/>
    protected override void DrawForInspector(DrawContext context)
    {
        _drawn.Clear();
        foreach (var agent in _agents)
        {
            if (_drawn.Add(agent.Space))
                agent.Space.RenderDebug(context.Debug);
            if (agent.Field is { } field && _drawn.Add(field))
                field.RenderDebug(context.Debug);
            if (!agent.IsDestroyed)
                agent.RenderDebug(context.Debug);
        }
    }

    /// <inheritdoc/>
    protected override IEnumerable<(string Name, string Value)> DescribeForInspector(GameObject target) =>
        target.GetAttachment<NavAgent>() is { } agent
            ? [("agent", $"{(agent.IsMoving ? "moving" : "idle")}   speed {(int)agent.Velocity.Length()}   path {agent.Path.Status}")]
            : [];

    // Handlers may add and destroy agents, so the list is walked by index.
    private void Step(GameTime time)
    {
        _agents.RemoveAll(static agent => agent.IsDestroyed);
        int count = _agents.Count;
        for (int i = 0; i < count; i++)
            _agents[i].Prepare();

        Search();
        _crowd.Begin(count);
        for (int i = 0; i < count; i++)
            _crowd[i] = _agents[i].Steer(time.DeltaSeconds);

        _crowd.Avoid();
        for (int i = 0; i < count; i++)
            _agents[i].Move(_crowd[i], time.DeltaSeconds);
    }

    private void Search()
    {
        int budget = SearchBudget;
        while (budget > 0 && _requests.TryPeek(out var request))
        {
            if (request.HasEnded)
                _requests.Dequeue().IsQueued = false;
            else
                request.Work(ref budget);
        }
    }
}

/// <summary>Adds <c>Navigation</c> to scenes and <c>Agent</c> to game objects.</summary>
public static class NavigationInScenes
{
    extension(Scene scene)
    {
        /// <summary>The scene's agents and searches, which start on first use.</summary>
        public Navigator Navigation => scene.GetPlugin(static () => new Navigator());
    }

    extension(GameObject target)
    {
        /// <summary>The object's agent.</summary>
        /// <exception cref="InvalidOperationException">It has none.</exception>
        public NavAgent Agent => target.GetAttachment<NavAgent>()
            ?? throw new InvalidOperationException($"{target} has no agent. Call this.Navigation.AddAgent first.");
    }
}
