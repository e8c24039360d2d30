namespace Quest;

public sealed class CreditsDialog : Dialog<bool>
{
    private static readonly string[] Parts = ["game", "art", "words", "fonts"];

    protected override void Build(Panel panel)
    {
        var lines = Add.Form([.. Parts.Select(part => ((Caption)Tr($"credits.{part}"), (GameObject)Credit(part)))]).SetGap(10);
        var back = Add.Button(Tr("menu.back"), Cancel).SetAlignSelf(Align.End);
        panel.SetWidth(480).Add(Add.Label(Tr("credits.title")).SetVariant("title"), lines, back);
    }

    private Label Credit(string part) => Add.Label(Tr($"credits.{part}By")).SetVariant("muted");
}
