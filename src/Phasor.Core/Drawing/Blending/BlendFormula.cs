namespace Phasor;

/// <summary>What one side of a blend is multiplied by. The source is what is drawn, and the destination what is there.</summary>
public enum BlendFactor : byte
{
    /// <summary>A blend factor of 0.</summary>
    Zero,

    /// <summary>A blend factor of 1.</summary>
    One,

    /// <summary>Multiplies by the source's channel.</summary>
    SourceColor,

    /// <summary>Multiplies by 1 minus the source's channel.</summary>
    OneMinusSourceColor,

    /// <summary>Multiplies by the source's opacity.</summary>
    SourceAlpha,

    /// <summary>Multiplies by 1 minus the source's opacity.</summary>
    OneMinusSourceAlpha,

    /// <summary>Multiplies by the destination's opacity.</summary>
    DestinationAlpha,

    /// <summary>Multiplies by 1 minus the destination's opacity.</summary>
    OneMinusDestinationAlpha,

    /// <summary>Multiplies by the destination's channel.</summary>
    DestinationColor,

    /// <summary>Multiplies by 1 minus the destination's channel.</summary>
    OneMinusDestinationColor,
}

/// <summary>How the two sides of a blend are put together.</summary>
public enum BlendEquation : byte
{
    /// <summary>The source plus the destination.</summary>
    Add,

    /// <summary>The source minus the destination.</summary>
    Subtract,

    /// <summary>The destination minus the source.</summary>
    ReverseSubtract,

    /// <summary>The lesser of the source and the destination. The factors do not count.</summary>
    Min,

    /// <summary>The greater of the source and the destination. The factors do not count.</summary>
    Max,
}

/// <summary>A blend as a GPU does it, on premultiplied colours.</summary>
/// <param name="Source">What the drawn colour is multiplied by.</param>
/// <param name="Destination">What the colour that is there is multiplied by.</param>
/// <param name="Equation">How the two are put together.</param>
public readonly record struct BlendFormula(BlendFactor Source, BlendFactor Destination, BlendEquation Equation = BlendEquation.Add)
{
    internal bool IsDefined => Enum.IsDefined(Source) && Enum.IsDefined(Destination) && Enum.IsDefined(Equation);
}
