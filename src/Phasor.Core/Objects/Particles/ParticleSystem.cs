namespace Phasor;

/// <summary>Moves a scene's particles. It runs late in the frame, so that a trail begins where its object now is.</summary>
internal sealed class ParticleSystem : ScenePlugin
{
    private readonly List<ParticleEmitter> _emitters = [];

    public void Add(ParticleEmitter emitter)
    {
        if (!emitter.IsListed)
            _emitters.Add(emitter);
        emitter.IsListed = true;
    }

    protected internal override void Start() => Schedule(ScenePhase.LateUpdate, Update, order: 100);

    protected internal override void Shutdown() => _emitters.Clear();

    private void Update(GameTime time)
    {
        int count = _emitters.Count;
        for (int i = 0; i < count; i++)
        {
            if (UpdateList.IsRunning(_emitters[i]))
                _emitters[i].Update(time);
        }

        foreach (var emitter in _emitters)
            emitter.IsListed = emitter.Has(ObjectFlags.InUpdateList);
        _emitters.RemoveAll(static emitter => !emitter.IsListed);
    }
}
