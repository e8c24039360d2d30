namespace Quest;

/// <summary>What enemies and the boss have in common: the sword hurts them, and their touch hurts the hero.</summary>
public abstract class Foe : Actor
{
    protected Foe(WorldScene world, Vector2 feet, string texture, float radius, int health) : base(world, feet, texture, radius)
    {
        Health = health;
        world.Foes.Add(this);
    }

    public int Health { get; private set; }

    protected Vector2 ToHero => World.Hero.Body.Position - Body.Position;

    public void Hurt(int damage, bool isCritical)
    {
        Health = Math.Max(0, Health - damage);
        Flash();
        World.Effects.ShowNumber(this, damage, isCritical ? Look.Gold : Color.White);
        World.Effects.Burst(Position, Health == 0 ? 18 : 6);
        World.Effects.Impact(Health == 0 ? "defeat" : "hit", stop: isCritical || Health == 0 ? 90 : 50, shake: 0.004f);
        if (Health > 0)
        {
            OnHurt();
            return;
        }

        World.Progress.Victories++;
        OnDefeat();
        Destroy();
    }

    protected abstract void OnHurt();

    protected abstract void OnDefeat();

    protected bool HurtOnTouch(int damage)
    {
        bool touches = ToHero.Length() < Radius + World.Hero.Radius + 1.5f;
        if (touches)
            World.Hero.Hurt(damage, Body.Position);
        return touches;
    }
}
