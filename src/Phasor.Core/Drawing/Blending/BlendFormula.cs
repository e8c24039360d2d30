namespace Phasor;

/// <summary>What one side of a blend is multiplied by. The source is what is drawn, and the destination what is there.</summary>
public enum BlendFactor : byte
{
    /// <summary>0.</summary>
    Zero,

    /// <summary>1.</summary>
    One,

    /// <summary>The source's channel.</summary>
    SourceColor,

    /// <summary>1 less the source's channel.</summary>
    OneMinusSourceColor,

    /// <summary>The source's opacity.</summary>
    SourceAlpha,

    /// <summary>1 less the source's opacity.</summary>
    OneMinusSourceAlpha,

    /// <summary>The destination's opacity.</summary>
    DestinationAlpha,

    /// <summary>1 less the destination's opacity.</summary>
    OneMinusDestinationAlpha,

    /// <summary>The destination's channel.</summary>
    DestinationColor,

    /// <summary>1 less the destination's channel.</summary>
    OneMinusDestinationColor,
}

/// <summary>How the two sides of a blend are put together.</summary>
public enum BlendEquation : byte
{
    /// <summary>Their sum.</summary>
    Add,

    /// <summary>The source less the destination.</summary>
    Subtract,

    /// <summary>The destination less the source.</summary>
    ReverseSubtract,

    /// <summary>The lesser. The factors do not count.</summary>
    Min,

    /// <summary>The greater. The factors do not count.</summary>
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
