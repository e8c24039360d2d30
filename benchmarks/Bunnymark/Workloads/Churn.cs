using Phasor;

namespace Bunnymark;

/// <summary>Every sprite is destroyed and made anew in every frame, with no pool. This alone is meant to allocate.</summary>
internal sealed class Churn : Workload
{
    private Sprite?[] _sprites = [];
    private string _key = "";

    protected override void Build()
    {
        _sprites = new Sprite[Count];
        _key = AddBunnyTexture();
    }

    protected override void Update(GameTime time)
    {
        for (int i = 0; i < _sprites.Length; i++)
        {
            _sprites[i]?.Destroy();
            _sprites[i] = Add.Sprite(800 * Next(), 600 * Next(), _key);
        }
    }
}
