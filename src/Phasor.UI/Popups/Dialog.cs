namespace Phasor.UI;

/// <summary>
/// A panel over a dimmed game that waits for an answer. Derive from it, fill it in <see cref="Build"/>, and await
/// <c>Scenes.ShowModal</c>. The focus stays in it, and is where it was once it closes.
/// </summary>
/// <typeparam name="TResult">The kind of answer.</typeparam>
public abstract class Dialog<TResult> : ModalScene<TResult>
{
    private const double FadeTime = 120;

    /// <summary>The dialog's theme, or null for the game's.</summary>
    public Theme? Theme { get; init; }

    /// <summary>Puts widgets into the dialog's panel. The first that can gets the focus, unless this gives it to another.</summary>
    protected abstract void Build(Panel panel);

    /// <summary>Runs for the cancel action. By default it closes with the default answer.</summary>
    protected virtual void Cancel() => Close(default!);

    /// <inheritdoc/>
    protected sealed override void Create()
    {
        this.UI.Theme = Theme;
        this.UI.Canceled += _ => Cancel();
        var scrim = Add.Existing(new Panel(this, "scrim")).SetAnchor(Anchor.Fill);
        scrim.Layout.IgnoresSafeArea = true;
        var panel = Add.Panel().SetAnchor(Anchor.Center, margin: 12);
        Build(panel);
        if (this.UI.Focused is null)
            panel.Focus();
        this.UI.FocusManager.IsMenu = true;

        Tweens.Add(scrim.SetAlpha(0.01f), new() { Alpha = 1, Duration = FadeTime });
        Tweens.Add(panel.SetAlpha(0.01f), new() { Alpha = 1, Duration = FadeTime });
    }
}

/// <summary>A title, a message and a row of buttons. Its answer is the index of the button, or null if it was cancelled.</summary>
internal sealed class MessageDialog(Caption title, Caption message, Caption[] buttons) : Dialog<int?>
{
    protected override void Build(Panel panel)
    {
        panel.Layout.MinWidth = 280;
        panel.Layout.MaxWidth = 440;
        panel.Add(Add.Label(title).SetVariant("title"));
        if (!message.IsEmpty)
            panel.Add(Add.ScrollView(Add.Label(message).SetMargin(new(0, 4))).SetMargin(new(0, -4)));

        var row = Add.Row([.. buttons.Select((text, index) => Add.Button(text, () => Close(index)))]);
        row.SetJustify(Justify.End).SetMargin(new(8, 0, 0, 0)).Layout.Wrap = true;
        panel.Add(row);
        ((Button)row.Children[0]).SetVariant("primary").Focus();
    }
}
