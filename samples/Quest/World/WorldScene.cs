namespace Quest;

/// <summary>One level of the world. Going to another starts a new instance with the same <see cref="Progress"/>.</summary>
public sealed class WorldScene(Progress progress) : Scene
{
    private const float CameraLerp = 0.14f;

    public Progress Progress => progress;

    public Stage Stage { get; private set; } = null!;

    public Hero Hero { get; private set; } = null!;

    public Boss? Boss { get; private set; }

    public Group<Foe> Foes { get; private set; } = null!;

    public List<Usable> Usables { get; } = [];

    /// <summary>What the use action would act on.</summary>
    public Usable? Nearby { get; private set; }

    public Puzzle Puzzle { get; private set; } = null!;

    public Effects Effects { get; private set; } = null!;

    public Loot Loot { get; private set; } = null!;

    /// <summary>Milliseconds of fixed steps, by which actors time what they do.</summary>
    public double Clock { get; private set; }

    /// <summary>Whether the player is in control: not in a cutscene, nor while the level is being built or left.</summary>
    public bool IsReady { get; private set; }

    public void Talk(string? speaker, Func<Conversation, Task> script) =>
        Scenes.ShowModal(() => new Conversation(progress, speaker, script));

    public void PlayMusic()
    {
        string calm = progress.Level == "Lair" ? "dungeon" : progress.Level.ToLowerInvariant();
        Game.Sound.CrossFade(Boss is { IsFighting: true } ? "boss" : calm, duration: 1200);
    }

    public void Leave(Func<Scene> next, Color? color = null, double duration = 300)
    {
        IsReady = false;
        Run(async () =>
        {
            await Cameras.Main.FadeOut(duration, color ?? Look.Night, force: true);
            Scenes.Start(next);
        });
    }

    public void MeetBoss() => Run(async () =>
    {
        IsReady = false;
        var camera = Cameras.Main.StopFollow();
        await camera.Pan(Boss!.X, Boss.Y + 6, 700, Ease.SineInOut);
        await Scenes.ShowModal(() => new Conversation(progress, "boss", Conversations.Boss));
        await camera.Pan(Hero.X, Hero.Y, 300, Ease.SineInOut);
        camera.StartFollow(Hero, CameraLerp);
        PlayMusic();
        IsReady = true;
    });

    public void Fall()
    {
        IsReady = false;
        Run(async () =>
        {
            await Tweens.Add(Hero, new() { ScaleY = 0.2f, Duration = 500 });
            int? answer = await this.UI.ShowDialog(Tr("fallen.title"), Tr("fallen.text"), Tr("fallen.retry"), Tr("menu.toTitle"));
            progress.Health = progress.MaxHealth;
            progress.Coins /= 2;
            SaveSlots.Save(this, progress);
            Leave(answer == 1 ? () => new TitleScene() : () => new WorldScene(progress));
        });
    }

    public void OpenBag()
    {
        if (IsReady)
            Scenes.ShowModal(() => new BagDialog(progress));
    }

    public void OpenPauseMenu() => Run(async () =>
    {
        if (IsReady && await Scenes.ShowModal(() => new PauseDialog(progress)))
            Leave(() => new TitleScene());
    });

    public void Drink()
    {
        int before = progress.Health;
        if (!IsReady || !progress.Drink())
            return;

        Effects.Play("potion");
        Effects.ShowNumber(Hero, progress.Health - before, Look.Green);
    }

    protected override void Create()
    {
        Stage = new(this, progress.Level);
        Effects = new(this);
        Loot = new(this);
        Puzzle = new(this);
        Foes = Add.Group<Foe>();
        Hero = new(this, Stage.FindStart(progress.Start));
        foreach (var entity in Stage.Entities)
            Spawn(entity);
        Atmosphere.AddTo(this);
        _ = new Roofs(this);
        _ = new Hud(this);

        Cameras.Main.SetZoom(2).SetBounds(Stage.Map.Bounds).CenterOn(Hero.Position).StartFollow(Hero, CameraLerp);
        Cameras.Main.FadeIn(400, Look.Night);
        Input.Actions[Controls.Use].Pressed += _ => Nearby?.Use();
        Input.Actions[Controls.Drink].Pressed += _ => Drink();
        Input.Actions[Controls.Bag].Pressed += _ => OpenBag();
        Input.Actions[Controls.Pause].Pressed += _ => OpenPauseMenu();
        PlayMusic();
        SaveSlots.Save(this, progress);
        IsReady = true;
    }

    protected override void FixedUpdate(GameTime time) => Clock += time.Delta;

    protected override void Update(GameTime time)
    {
        progress.Time += time.Delta;
        Nearby = null;
        if (!IsReady)
            return;

        foreach (var usable in Usables)
        {
            if (usable.IsInReach && (Nearby is null || usable.Distance < Nearby.Distance))
                Nearby = usable;
        }

        foreach (var exit in Stage.Exits)
        {
            if (exit.Area.Inflate(2, 2).Contains(Hero.Position))
                TakeExit(exit);
        }
    }

    private void Spawn(MapObject entity)
    {
        var feet = entity.PivotPosition;
        switch (entity.Class)
        {
            case "Enemy":
                _ = new Enemy(this, feet - new Vector2(0, 6), entity.Properties.Get<EnemyKind>("Kind"));
                break;
            case "Boss" when !progress.Done.Contains(Deeds.Boss):
                Boss = new(this, feet);
                break;
            case "Npc":
                Usables.Add(new Villager(this, entity));
                break;
            case "Chest":
                Usables.Add(new Chest(this, entity));
                break;
            case "Shrine":
                Usables.Add(new Shrine(this, entity));
                break;
            case "Door" when !progress.Done.Contains(Deeds.Door):
                Usables.Add(new Door(this, entity));
                break;
        }
    }

    private void TakeExit(Exit exit)
    {
        if (Boss is { IsFighting: true })
            return;
        if (!progress.Has(Item.Sword))
        {
            Hero.Body.Position += 6 * (Stage.Map.Bounds.Center - Hero.Position).Direction;
            Talk(null, talk => talk.Say("hint.unarmed"));
            return;
        }

        progress.Level = exit.Level;
        progress.Start = exit.Start;
        Leave(() => new WorldScene(progress));
    }
}
