namespace Gallery;

public sealed class TextFields : Scene
{
    protected override void Create()
    {
        var name = Add.TextField(placeholder: "At most 20 characters");
        name.MaxLength = 20;

        var problem = Add.Label().SetVariant("danger");
        var email = Add.TextField(placeholder: "you@example.com");
        email.Validate = text => text.Split('@') is [[_, ..], [_, ..]] ? null : "An address has a name, an @ and a host.";
        email.Changed += _ => problem.Text = email.Error ?? "";

        var password = Add.TextField();
        password.IsPassword = true;
        var show = Add.CheckBox("Show");
        show.Changed += e => password.IsPassword = !e.Value;

        var age = Add.TextField(placeholder: "Digits only");
        age.Filter = text => text.All(char.IsAsciiDigit);

        var form = Add.Form(
            ("Name", name), ("Email", email), ("Password", Add.Row(password.SetGrow(), show)), ("Age", age),
            ("Notes", Add.TextField(placeholder: "With a gamepad, accept opens a keyboard.", lines: 4)));
        Add.Panel(Add.Label("New pilot").SetVariant("title"), form, problem).SetWidth(520).SetAnchor(Anchor.Center).Focus();
    }
}
