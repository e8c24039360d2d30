using Phasor.Tweens;

namespace Phasor.UI;

/// <summary>A short message at the foot of the screen, which goes away by itself. <c>UI.ShowToast</c> makes one.</summary>
public sealed class Toast : Label
{
    // In milliseconds.
    private const double FadeTime = 180;

    private readonly AwaitableSource _gone = new();
    private readonly double _duration;
    private double _age;

    internal Toast(Scene scene, Caption text, double duration) : base(scene, "toast", text)
    {
        _duration = duration;
        Alpha = 0;
    }

    /// <summary>Completes when the toast has gone. Awaiting it gives false if it is destroyed before its time.</summary>
    public Awaitable Gone => _gone;

    /// <inheritdoc/>
    protected override void PreUpdate(GameTime time)
    {
        _age += time.UnscaledDelta;
        Alpha = (float)(Math.Min(_age, _duration + FadeTime - _age) / FadeTime);
        if (_age < _duration + FadeTime)
            return;

        _gone.Complete();
        Destroy();
    }

    /// <inheritdoc/>
    protected override void OnDestroy() => _gone.Stop();
}
