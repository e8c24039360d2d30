namespace Quest;

/// <summary>The coins and hearts that foes leave. They scatter, and then fly to a hero who comes near.</summary>
public sealed class Loot(WorldScene world)
{
    private readonly Group<Pickup> _pickups = world.Add.Group(() => new Pickup(world)).Reserve(24);

    public void Drop(Vector2 place, int coins)
    {
        var random = world.Game.Random;
        for (int i = 0; i < coins; i++)
            _pickups.Get(place)!.Toss(isHeart: false, random.FloatBetween(40, 90) * random.Direction());
        if (random.Chance(0.25f))
            _pickups.Get(place)!.Toss(isHeart: true, 50 * random.Direction());
    }

    private sealed class Pickup : Sprite
    {
        private const float MagnetRange = 36;

        private readonly WorldScene _world;
        private Vector2 _velocity;
        private double _landsAt;
        private bool _isHeart;

        public Pickup(WorldScene world) : base(world, 0, 0, Assets.Props, "coin")
        {
            _world = world;
            Depth = Depths.Floor;
            Interpolate = true;
        }

        public void Toss(bool isHeart, Vector2 velocity)
        {
            _isHeart = isHeart;
            _velocity = velocity;
            _landsAt = _world.Clock + 350;
            this.SetFrame(isHeart ? "heart" : "coin").SetOrigin(0.5f, 0.8f).ResetInterpolation();
        }

        protected override void FixedUpdate(GameTime time)
        {
            var toHero = _world.Hero.Body.Position - Position;
            bool isDrawn = _world.IsReady && _world.Clock > _landsAt && toHero.Length() < MagnetRange;
            _velocity = isDrawn ? 130 * toHero.Direction : 0.9f * _velocity;
            var next = Position + _velocity * time.DeltaSeconds;
            if (isDrawn || !_world.Stage.IsWall(next))
                Position = next;
            if (!isDrawn || toHero.Length() > 5)
                return;

            if (_isHeart)
                _world.Progress.Heal(Progress.HealthPerHeart);
            else
                _world.Progress.Coins++;
            _world.Effects.Play(_isHeart ? "potion" : "clink");
            _world.Loot._pickups.KillAndHide(this);
        }
    }
}
