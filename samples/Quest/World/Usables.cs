namespace Quest;

/// <summary>Something that the hero can walk up to and use.</summary>
/// <param name="world">Its level.</param>
/// <param name="verb">The key of the word that the HUD offers.</param>
/// <param name="area">The ground that it stands on.</param>
public abstract class Usable(WorldScene world, string verb, Rectangle area)
{
    private const float Reach = 15;

    public string Verb => verb;

    public virtual Rectangle Area => area;

    /// <summary>Whether the quest still leads here.</summary>
    public virtual bool IsPending => false;

    public bool IsInReach => CanUse && Area.Inflate(Reach, Reach).Contains(World.Hero.Position);

    public float Distance => Vector2.Distance(Area.Center, World.Hero.Position);

    protected WorldScene World => world;

    protected Progress Progress => world.Progress;

    protected virtual bool CanUse => true;

    public abstract void Use();
}

public sealed class Villager : Usable
{
    private readonly string _name;

    public Villager(WorldScene world, MapObject entity) : base(world, "verb.talk", Stage.FootOf(entity))
    {
        _name = Stage.Field(entity, "Name");
        world.Stage.Block(Area);
        world.Stage.AddShadow(Area.Center, Area.Width);
        world.Stage.AddCharacter(world.Add.Sprite(Area.Center.X, Area.Center.Y, _name).Play($"{_name}-idle"));
    }

    public override bool IsPending => _name != "smith" && !Progress.Done.Contains(_name);

    public override void Use() => World.Talk(_name, _name switch
    {
        "elder" => Conversations.Elder,
        "smith" => Conversations.Smith,
        _ => Conversations.Child,
    });
}

public sealed class Chest : Usable
{
    private readonly string _id;
    private readonly Item _item;
    private readonly Image _picture;

    public Chest(WorldScene world, MapObject entity) : base(world, "verb.open", Stage.FootOf(entity))
    {
        _id = entity.Iid;
        _item = entity.Properties.Get<Item>("Item");
        _picture = world.Stage.AddProp(entity.PivotPosition, CanUse ? "chest" : "chest-open");
        world.Stage.Block(Area);
    }

    public override bool IsPending => CanUse && !IsSealed;

    protected override bool CanUse => !Progress.Done.Contains(_id);

    private bool IsSealed => _item == Item.Amulet && !Progress.Done.Contains(Deeds.Boss);

    public override void Use()
    {
        if (IsSealed || (_item != Item.Amulet && !Progress.Add(_item)))
        {
            World.Talk(null, talk => talk.Say(IsSealed ? "hint.sealed" : "bag.full"));
            return;
        }

        // The amulet stays in a saved game's chest, so that the ending can be seen again.
        if (_item != Item.Amulet)
            Progress.Done.Add(_id);
        _picture.SetFrame("chest-open").SetOrigin(0.5f, 1);
        World.Game.Sound.Play("chest");
        World.Talk(null, async talk =>
        {
            await talk.Say($"found.{Assets.KeyOf(_item)}");
            World.Effects.Burst(Area.Center, 16); // Any sooner, the sparks would hang in the paused world.
            if (_item == Item.Amulet)
                World.Leave(() => new EndingScene(Progress), Color.White, duration: 1200);
        });
    }
}

public sealed class Shrine : Usable
{
    private readonly string _id;

    public Shrine(WorldScene world, MapObject entity) : base(world, "verb.rest", Stage.FootOf(entity))
    {
        _id = entity.Iid;
        world.Stage.AddProp(entity.PivotPosition, "shrine");
        world.Stage.Block(Area);
        world.Lights.AddLight(Area.Center.X, Area.Top, radius: 70, color: 0x70d8ff, intensity: 1, z: 24).CastsShadows = false;
    }

    public override bool IsPending => !Progress.Done.Contains(_id);

    public override void Use()
    {
        Progress.Done.Add(_id);
        Progress.Start = _id;
        Progress.Health = Progress.MaxHealth;
        World.Effects.Play("potion");
        World.Effects.Burst(Area.Center, 24);
        if (SaveSlots.Save(World, Progress))
            World.UI.ShowToast(World.Game.Translations.Tr("hint.rested"));
    }
}

public sealed class Door : Usable
{
    private readonly RigidBody _body;
    private readonly Image _picture;

    public Door(WorldScene world, MapObject entity) : base(world, "verb.unlock", Stage.AreaOf(entity))
    {
        _body = world.Stage.Block(Area);
        _picture = world.Stage.AddProp(entity.PivotPosition, "door");
    }

    public override bool IsPending => CanUse && Progress.Has(Item.Key);

    protected override bool CanUse => !Progress.Done.Contains(Deeds.Door);

    public override void Use()
    {
        if (!Progress.Has(Item.Key))
        {
            World.Talk(null, talk => talk.Say("hint.locked"));
            return;
        }

        Progress.Remove(Item.Key);
        Progress.Done.Add(Deeds.Door);
        _body.Destroy();
        World.Stage.SetPassable(Area, true);
        World.Effects.Impact("door", stop: 60, shake: 0.01f);
        World.Tweens.Add(_picture, new() { ScaleY = 0, Alpha = 0, Duration = 400 });
    }
}
