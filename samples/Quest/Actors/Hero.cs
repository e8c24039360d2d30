namespace Quest;

public sealed class Hero : Actor
{
    /// <summary>How far the sword reaches from the hero's feet, in pixels.</summary>
    public const float Reach = 22;

    private const float Speed = 84;
    private const double SwingTime = 300, MercyTime = 1000;

    private static readonly string[] Idle = Poses("idle"), Walk = Poses("walk"), Attack = Poses("attack");

    private readonly Sprite _slash;
    private Vector2 _aim = Vector2.UnitY;
    private double _swingEnd, _mercyEnd;

    public Hero(WorldScene world, Vector2 feet) : base(world, feet, "hero", radius: 5)
    {
        this.Play(Idle[Facing]);
        _slash = world.Add.Sprite(0, 0, "slash").SetDepth(Depths.Effects).SetVisible(false);
        _slash.Anims.Completed += _ => _slash.Visible = false;
    }

    private Progress Progress => World.Progress;

    private int Facing => Math.Abs(_aim.X) >= Math.Abs(_aim.Y) - 0.1f ? 2 : _aim.Y < 0 ? 1 : 0;

    public void Hurt(int damage, Vector2 from)
    {
        if (Now < _mercyEnd || !World.IsReady)
            return;

        damage -= Progress.Items[Progress.ShieldSlot] == Item.Shield ? 1 : 0;
        Progress.Health = Math.Max(0, Progress.Health - damage);
        _mercyEnd = Now + MercyTime;
        Flash();
        KnockBack(from, 190, stun: 180);
        World.Effects.ShowNumber(this, damage, Look.Red);
        World.Effects.Impact("ouch", stop: 90, shake: 0.012f);
        if (Progress.Health == 0)
            World.Fall();
    }

    protected override void Act()
    {
        Alpha = Now < _mercyEnd && (int)(Now / 80) % 2 == 0 ? 0.55f : 1;
        _slash.Position = Body.Position - new Vector2(0, 7);
        var actions = World.Input.Actions;
        var move = World.IsReady ? actions.GetVector(Controls.Left, Controls.Right, Controls.Up, Controls.Down) : default;
        Body.Velocity = move * (Now < _swingEnd ? 0.3f * Speed : Speed);
        if (Now < _swingEnd)
            return;

        if (move.Direction != Vector2.Zero)
            _aim = move.Direction;
        FlipX = Facing == 2 && _aim.X < 0;
        bool attacks = actions[Controls.Attack].JustDown || actions[Controls.Attack].IsDown;
        if (attacks && World.IsReady && Progress.Items[Progress.WeaponSlot] == Item.Sword)
            Swing();
        else
            this.Play((move == Vector2.Zero ? Idle : Walk)[Facing], ignoreIfPlaying: true);
    }

    private static string[] Poses(string name) => [$"hero-{name}-down", $"hero-{name}-up", $"hero-{name}-side"];

    private void Swing()
    {
        _swingEnd = Now + SwingTime;
        this.Play(Attack[Facing]);
        _slash.SetVisible(true).SetRotation(PortableMath.Atan2(_aim.Y, _aim.X)).Play("slash-slash");
        World.Effects.Play("swing");
        foreach (var foe in World.Foes)
        {
            if (!Reaches(foe.Body.Position, foe.Radius))
                continue;

            bool isCritical = World.Game.Random.Chance(0.15f);
            int damage = World.Game.Random.Between(4, 6) + (Progress.Done.Contains(Deeds.Sharpened) ? 2 : 0);
            foe.Hurt(isCritical ? 2 * damage : damage, isCritical);
        }

        foreach (var crate in World.Puzzle.Crates)
        {
            if (Reaches(crate.Position, 6))
                crate.Knock(_aim);
        }
    }

    private bool Reaches(Vector2 target, float radius)
    {
        var offset = target - Body.Position;
        return offset.Length() < Reach + radius && Vector2.Dot(offset.Direction, _aim) > 0.1f;
    }
}
