namespace Quest;

/// <summary>Gives the game to play: a saved one, or a new one in an empty slot.</summary>
public sealed class SlotsDialog : Dialog<Progress?>
{
    protected override void Build(Panel panel)
    {
        panel.SetWidth(400).Add(Add.Label(Tr("slots.title")).SetVariant("title"));
        for (int slot = 0; slot < SaveSlots.Count; slot++)
            panel.Add(MakeRow(slot));
        panel.Add(Add.Button(Tr("menu.back"), Cancel).SetAlignSelf(Align.End));
    }

    private Box MakeRow(int slot)
    {
        var open = Add.Button().SetGrow().SetHeight(44);
        var delete = Add.Button(Tr("slots.delete")).SetHeight(44);
        Progress? saved = null;
        void Show()
        {
            try
            {
                saved = SaveSlots.Load(Storage, slot);
                open.SetText(saved is null ? Tr("slots.empty", ("number", slot + 1)) : Describe(saved));
                open.Enabled = true;
            }
            catch (StorageException)
            {
                open.SetText(Tr("slots.unreadable"));
                open.Enabled = false;
            }

            delete.Visible = saved is not null || !open.Enabled;
        }

        open.Click += async _ =>
        {
            if (saved is not null)
                Close(saved);
            else if (await Scenes.ShowModal(() => new NameDialog()) is { } name)
                Close(new() { Slot = slot, Name = name });
        };
        delete.Click += async _ =>
        {
            if (await this.UI.ShowDialog(Tr("slots.confirm"), Tr("slots.warning"), Tr("slots.keep"), Tr("slots.delete")) != 1)
                return;

            SaveSlots.Delete(Storage, slot);
            Show();
        };
        Show();
        return Add.Row(open, delete);
    }

    private LocalizedText Describe(Progress saved) =>
        Tr("slots.saved", ("name", saved.Name), ("place", Tr($"place.{saved.Level}")), ("time", Look.Clock(saved.Time)));
}
