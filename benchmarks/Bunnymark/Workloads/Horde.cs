using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Phasor.Physics;

namespace Bunnymark;

/// <summary>
/// Enemies that collide as they crowd a player. For each 5,000 there are 2,000 bullets, 1,000 rays and 200 damage numbers.
/// </summary>
internal sealed class Horde : Workload
{
    private const float Radius = 8, Pace = 60, BulletSpeed = 400, RayLength = 120;

    private Body[] _enemies = [];
    private Text[] _numbers = [];
    private Group<Image> _bullets = null!;
    private Body _player = null!;
    private float _crowdRadius;
    private int _nextNumber;

    protected override void Build()
    {
        string key = Textures.Add("disc", new PixelBuffer(16, 16, Color.White)).Key;
        string shot = Textures.Add("shot", new PixelBuffer(4, 4, Color.White)).Key;
        _crowdRadius = Radius * MathF.Sqrt(Count / 0.8f);
        _player = this.Physics.AddSprite(0, 0, key).Body.SetCircle(Radius).SetImmovable();
        var enemies = this.Physics.AddGroup<Image>(setUp: body => body.SetCircle(Radius));

        // A sunflower's spiral, so that the crowd has closed up by the time that it is measured.
        _enemies = [.. Enumerable.Range(2, Count).Select(i =>
        {
            var place = Angles.ToDirection(i * 2.3999632f) * _crowdRadius * MathF.Sqrt((float)i / Count);
            return enemies.Add(Add.Image(place.X, place.Y, key)).Body;
        })];
        _bullets = this.Physics.AddGroup(() => new Image(this, 0, 0, shot), maxSize: Count * 2 / 5).Reserve(Count);
        _numbers = [.. Enumerable.Range(0, Math.Max(1, Count / 25)).Select(_ => Add.Text(0, 0, "000"))];

        this.Physics.AddCollider(enemies, enemies);
        this.Physics.AddCollider(enemies, _player);
        this.Physics.AddOverlap(_bullets, enemies, Hit);
        Cameras.Main.CenterOn(default).Zoom = 200 / _crowdRadius;
    }

    protected override void Update(GameTime time)
    {
        foreach (var enemy in _enemies)
            enemy.MoveTo(_player.Center, Pace);

        // The bullets come from outside, and those that hit are fired again.
        while (_bullets.Get(AnyDirection() * (1.2f * _crowdRadius + 300 * Next())) is { } bullet)
            bullet.Body.MoveTo(_player.Center, BulletSpeed);

        for (int i = 0; i < Count / 5; i++)
        {
            var from = AnyDirection() * (1.2f * _crowdRadius * MathF.Sqrt(Next()));
            this.Physics.Raycast(from, from + AnyDirection() * RayLength);
        }

        foreach (var number in _numbers)
            number.Y -= 30 * time.DeltaSeconds;
    }

    private void Hit(Contact<Image, Image> contact)
    {
        _bullets.KillAndHide(contact.First);
        _numbers[_nextNumber++ % _numbers.Length].SetText($"{(int)(Next() * 900) + 100}").Position = contact.Second.Position;
    }

    private Vector2 AnyDirection() => Angles.ToDirection(MathF.Tau * Next());
}
