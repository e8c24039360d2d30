using Phasor;

namespace Bunnymark;

/// <summary>Texts that each show a new number in every frame.</summary>
internal sealed class Texts : Workload
{
    private Text[] _texts = [];

    protected override void Build() => _texts = [.. Enumerable.Range(0, Count).Select(_ => Add.Text(700 * Next(), 580 * Next(), ""))];

    protected override void Update(GameTime time)
    {
        for (int i = 0; i < _texts.Length; i++)
            _texts[i].SetText($"Score {(time.Frame * 7 + i) % 100_000:00000}");
    }
}
