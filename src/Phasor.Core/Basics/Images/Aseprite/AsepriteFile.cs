namespace Phasor;

/// <summary>The chunks of an <c>.aseprite</c> file. Pictures stay packed until they are painted.</summary>
internal sealed class AsepriteFile
{
    private const int HasLayerOpacity = 1, HasGroupOpacity = 2;

    private readonly AssetLimits _limits;
    private readonly int _flags;
    private Color[] _palette = new Color[256];
    private bool _hasNewPalette;
    private long _elements;

    public AsepriteFile(byte[] file, AssetLimits limits)
    {
        _limits = limits;
        var rest = new ByteCursor(file, "Aseprite");
        var header = rest.Part(128);
        header.Take(6);
        int frames = header.Word();
        Width = header.Word();
        Height = header.Word();
        PixelBytes = header.Word() / 8;
        _flags = header.Long();
        int usualDuration = header.Word();
        header.Take(8);
        ClearIndex = header.Byte();
        for (int i = 0; i < frames; i++)
            ReadFrame(rest.Part(rest.Long() - 4L), usualDuration);
        if (frames == 0)
            throw header.Damaged("it has no frames");
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>4 for colours, 2 for greys and 1 for indexes into the palette.</summary>
    public int PixelBytes { get; }

    public byte ClearIndex { get; }

    /// <summary>Whether a group is put together first and then blended as one, as Aseprite can since 1.3.</summary>
    public bool BlendsGroups => (_flags & HasGroupOpacity) != 0;

    /// <summary>Bottom first. A group comes before those in it.</summary>
    public List<AsepriteLayer> Layers { get; } = [];

    public List<AsepriteFrame> Frames { get; } = [];

    public List<AsepriteTag> Tags { get; } = [];

    public List<AsepriteSlice> Slices { get; } = [];

    /// <summary>Each is a column of tiles.</summary>
    public Dictionary<int, (int TileHeight, AsepriteGrid Tiles)> Tilesets { get; } = [];

    private static PixelRect ReadRectangle(ByteCursor chunk) => new(chunk.Long(), chunk.Long(), chunk.Long(), chunk.Long());

    private void ReadFrame(ByteCursor frame, int usualDuration)
    {
        if (frame.Word() != 0xF1FA)
            throw frame.Damaged("no frame starts there");

        frame.Word();
        int duration = frame.Word();
        frame.Take(6);
        Dictionary<int, AsepriteCel> cels = [];
        while (frame.Remaining > 0)
        {
            _limits.CheckElements(++_elements, "chunks");
            var chunk = frame.Part(frame.Long() - 4L);
            ReadChunk(chunk.Word(), chunk, cels);
        }

        Frames.Add(new(duration > 0 ? duration : usualDuration, cels, _palette));
    }

    private void ReadChunk(int type, ByteCursor chunk, Dictionary<int, AsepriteCel> cels)
    {
        switch (type)
        {
            case 0x0004 or 0x0011 when !_hasNewPalette:
                ReadOldPalette(chunk, brightest: type == 0x0004 ? 255 : 63);
                break;
            case 0x2004:
                ReadLayer(chunk);
                break;
            case 0x2005:
                ReadCel(chunk, cels);
                break;
            case 0x2018:
                ReadTags(chunk);
                break;
            case 0x2019:
                ReadPalette(chunk);
                break;
            case 0x2022:
                ReadSlice(chunk);
                break;
            case 0x2023:
                ReadTileset(chunk);
                break;
        }
    }

    private void ReadLayer(ByteCursor chunk)
    {
        const int Visible = 1, Background = 8, Reference = 64, Group = 1, Tilemap = 2;

        int flags = chunk.Word();
        int type = chunk.Word();
        int depth = chunk.Word();
        _limits.CheckNesting(depth);
        chunk.Take(4);
        var blend = (AsepriteBlend)chunk.Word();
        byte opacity = chunk.Byte();
        chunk.Take(3);
        var parent = Layers.LastOrDefault();
        for (int above = parent?.Depth ?? -1; above >= depth; above--)
            parent = parent!.Parent;
        if (blend > AsepriteBlend.Divide)
            throw chunk.Damaged($"a layer has the unknown blend mode {(int)blend}");

        Layers.Add(new()
        {
            Name = chunk.Text(),
            Parent = parent,
            Index = Layers.Count,
            IsVisible = (flags & (Visible | Reference)) == Visible,
            IsBackground = (flags & Background) != 0,
            IsGroup = type == Group,
            Blend = blend,
            Opacity = (_flags & HasLayerOpacity) != 0 ? opacity : byte.MaxValue,
            Tileset = type == Tilemap ? chunk.Long() : -1,
        });
    }

    private void ReadCel(ByteCursor chunk, Dictionary<int, AsepriteCel> cels)
    {
        const int Raw = 0, Linked = 1, Packed = 2, Tiles = 3;

        var layer = Layers.ElementAtOrDefault(chunk.Word()) ?? throw chunk.Damaged("a cel is of no layer");
        int x = chunk.Short();
        int y = chunk.Short();
        byte opacity = chunk.Byte();
        int type = chunk.Word();
        int raise = chunk.Short();
        chunk.Take(5);
        var content = type switch
        {
            Raw or Packed => new(chunk.Word(), chunk.Word(), chunk.Take(chunk.Remaining), IsPacked: type == Packed),
            Linked => Frames.ElementAtOrDefault(chunk.Word())?.Cels.GetValueOrDefault(layer.Index)?.Content,
            Tiles => ReadTiles(chunk),
            _ => throw chunk.Damaged($"a cel has the unknown type {type}"),
        };
        cels[layer.Index] = new(layer, x, y, opacity, raise, content ?? throw chunk.Damaged("a cel is linked to none"));
    }

    private static AsepriteGrid ReadTiles(ByteCursor chunk)
    {
        int width = chunk.Word();
        int height = chunk.Word();
        if (chunk.Word() != 32)
            throw chunk.Damaged("a tile does not take 32 bits");

        var masks = (chunk.Long(), chunk.Long(), chunk.Long(), chunk.Long());
        chunk.Take(10);
        return new(width, height, chunk.Take(chunk.Remaining)) { Masks = masks };
    }

    private void ReadTileset(ByteCursor chunk)
    {
        const int IsLinked = 1, IsIncluded = 2;

        int id = chunk.Long();
        int flags = chunk.Long();
        long count = (uint)chunk.Long();
        int width = chunk.Word();
        int height = chunk.Word();
        chunk.Take(16);
        string name = chunk.Text();
        if ((flags & IsIncluded) == 0)
            throw new InvalidDataException($"Its tileset \"{name}\" is in another file. Include it in the sprite, and save that again.");
        if (width == 0 || height == 0 || count * height > int.MaxValue)
            throw chunk.Damaged($"a tileset has {count} tiles of {width}x{height}");

        chunk.Take((flags & IsLinked) != 0 ? 8 : 0);
        Tilesets[id] = (height, new(width, (int)count * height, chunk.Take(chunk.Long())));
    }

    private void ReadTags(ByteCursor chunk)
    {
        int count = chunk.Word();
        chunk.Take(8);
        for (int i = 0; i < count; i++)
        {
            int from = chunk.Word();
            int to = chunk.Word();
            int direction = chunk.Byte();
            int plays = chunk.Word();
            chunk.Take(10);
            Tags.Add(new(chunk.Text(), from, to, direction, plays));
        }
    }

    private void ReadSlice(ByteCursor chunk)
    {
        const int HasMiddle = 1, HasPivot = 2;

        int keys = chunk.Long();
        int flags = chunk.Long();
        chunk.Take(4);
        string name = chunk.Text();
        for (int i = 0; i < keys; i++)
        {
            int frame = chunk.Long();
            var bounds = ReadRectangle(chunk);
            PixelRect? middle = (flags & HasMiddle) != 0 ? ReadRectangle(chunk) : null;
            Slices.Add(new(name, frame, bounds, middle, (flags & HasPivot) != 0 ? new(chunk.Long(), chunk.Long()) : null));
        }
    }

    // A later frame may change some colours, so each change is made on a copy.
    private void ReadPalette(ByteCursor chunk)
    {
        _hasNewPalette = true;
        _palette = [.. _palette];
        chunk.Take(4);
        int first = chunk.Long();
        int last = chunk.Long();
        chunk.Take(8);
        for (int index = first; index >= 0 && index <= Math.Min(last, 255); index++)
        {
            bool hasName = (chunk.Word() & 1) != 0;
            _palette[index] = new(chunk.Byte(), chunk.Byte(), chunk.Byte(), chunk.Byte());
            if (hasName)
                chunk.Text();
        }
    }

    private void ReadOldPalette(ByteCursor chunk, int brightest)
    {
        byte Channel() => (byte)(chunk.Byte() * 255 / brightest);

        _palette = [.. _palette];
        for (int packets = chunk.Word(), index = 0; packets > 0; packets--)
        {
            index += chunk.Byte();
            for (int count = (byte)(chunk.Byte() - 1) + 1; count > 0; count--)
                _palette[index++ % 256] = new(Channel(), Channel(), Channel());
        }
    }
}
