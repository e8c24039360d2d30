namespace Quest;

public sealed class NameDialog : Dialog<string?>
{
    protected override void Build(Panel panel)
    {
        var title = Add.Label(Tr("name.title")).SetVariant("title");
        string usual = Tr("name.usual").ToString();
        var field = Add.TextField(placeholder: usual);
        field.MaxLength = 12;

        // The fonts are subsets, so they lack most kanji.
        field.Filter = text => title.TextObject.CanDraw(text);
        void Begin() => Close(string.IsNullOrWhiteSpace(field.Value) ? usual : field.Value.Trim());
        field.Submitted += _ => Begin();

        var begin = Add.Button(Tr("name.begin"), Begin).SetVariant("primary");
        field.SetFocusNeighbor(UICommand.Down, begin);
        var buttons = Add.Row(begin, Add.Button(Tr("menu.back"), Cancel));
        panel.SetWidth(320).Add(title, Add.Row(Add.Sprite(0, 0, "hero").SetScale(2), field.SetGrow()), buttons.SetJustify(Justify.End));
    }
}
