namespace Phasor.UI;

/// <summary>The index that a radio group, a drop-down or some tabs have chosen.</summary>
internal static class Choice
{
    public static int Checked(int index, int count, string name = "Value") => count > 0
        ? Guard.InRange(index, 0, count - 1, name)
        : throw new ArgumentException("There must be something to choose from.", name);
}
