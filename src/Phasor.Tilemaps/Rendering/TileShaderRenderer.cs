using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>How a layer's tiles are rendered. The picture is the same.</summary>
public enum TileDrawMode
{
    /// <summary>Draws as <see cref="Shader"/> when more than 8,192 cells are in view, and otherwise as <see cref="Quads"/>.</summary>
    Auto,

    /// <summary>Draws a quad for each tile.</summary>
    Quads,

    /// <summary>
    /// Draws one quad for each texture, whose shader looks the tiles up. That needs an orthogonal map, a renderer with shaders and no
    /// pipeline, and every tile in view must fill its cell exactly; otherwise it is as <see cref="Quads"/>.
    /// </summary>
    Shader,
}

/// <summary>Draws what one camera sees of a layer as one quad, whose shader finds each pixel's cell and then its tile.</summary>
internal sealed class TileShaderRenderer(TilemapLayer layer)
{
    private static readonly ShaderConfig Shader = new()
    {
        Additions =
        [
            new("tile-lookup")
            {
                FragmentHeader = """
                    uniform sampler2D uCells;
                    uniform sampler2D uTiles;
                    uniform vec2 uCellSize;
                    uniform vec4 uRounding; // With rounding, a cell's size on the device and where the quad's first begins there.
                    uniform vec4 uBlock; // The cell at the quad's texel 0, and the number of the quad's texture.

                    ivec4 bytesAt(sampler2D from, ivec2 at) { return ivec4(texelFetch(from, at, 0) * 255.0 + 0.5); }
                    """,
                Coordinates = """
                    vec2 whole = floor(outTexelPlace / uCellSize), within = outTexelPlace - whole * uCellSize;
                    if (uRounding.x != 0.0)
                    {
                        // The tile is stretched between whole pixels, as its own quad would be.
                        vec2 from = floor(uRounding.zw + whole * uRounding.xy + 129.0 / 256.0);
                        vec2 to = floor(uRounding.zw + (whole + 1.0) * uRounding.xy + 129.0 / 256.0);
                        vec2 pixel = gl_FragCoord.xy - 3.0 / 256.0 * (1.0 - frameTexel.z);
                        within = mix(within, (pixel - from) / (to - from) * uCellSize, notEqual(from, to));
                    }

                    ivec4 cell = bytesAt(uCells, ivec2(whole + uBlock.xy) & (textureSize(uCells, 0) - 1));
                    ivec2 entry = ivec2(cell.x * 2, cell.y + cell.z * 256);
                    ivec4 corner = bytesAt(uTiles, entry), sheet = bytesAt(uTiles, entry + ivec2(1, 0));
                    if (sheet.x != int(uBlock.z)) discard;

                    mat2 flips = mat2((cell.w & 8) != 0 ? -1.0 : 1.0, 0.0, 0.0, (cell.w & 4) != 0 ? -1.0 : 1.0);
                    if ((cell.w & 2) != 0) flips = mat2(0.0, 1.0, 1.0, 0.0) * flips;
                    vec2 first = vec2(corner.xz + corner.yw * 256);
                    texCoord = (first + uCellSize / 2.0 + flips * (within - uCellSize / 2.0)) * frameTexel.xy;
                    texSlope = flips * texSlope;
                    frameEdges = vec4(first + 0.5, first + uCellSize - 0.5) * frameTexel.xyxy;
                    """,
                Sampling = "at = clamp(at, frameEdges.xy, frameEdges.zw);",
            },
        ],
    };

    private readonly Material _material = new("tile lookup", Shader);
    private readonly CellTexture _window = new(layer);
    private TileLookupTexture? _table;

    /// <summary>Returns false, and draws nothing, if the picture would not be the same.</summary>
    public bool TryPaint(in LayerView view, PixelRect cellsInReach)
    {
        var batch = view.Context.Batch;
        var size = layer.TileSize;
        if (_table is null || !_table.Matches(layer.TilesetList, size))
            _table = new(layer.TilesetList, size);
        if (!_window.TryCover(cellsInReach, _table))
            return false;

        _table.Animate(layer.Scene.Time.Now);
        var cells = layer.Grid.CellsAround(view.Area, cellsInReach);
        var area = new Rectangle(new Vector2(cells.X, cells.Y) * size, new Vector2(cells.Width, cells.Height) * size);
        _material.SetUniform("uCells", _window.Texture).SetUniform("uTiles", _table.Texture).SetUniform("uCellSize", size);
        bool rounds = view.Context.Camera.RoundPixels && view.ToDevice is { M12: 0, M21: 0 };
        var first = PortableMath.Transform(area.TopLeft, view.ToDevice);
        var step = PortableMath.TransformNormal(size, view.ToDevice);
        _material.SetUniform("uRounding", rounds ? new Vector4(step.X, step.Y, first.X, first.Y) : default);
        for (int sheet = 0; sheet < _table.Sheets.Count; sheet++)
        {
            if (!_window.Shows(sheet))
                continue;
            batch.Material = _material.SetUniform("uBlock", new Vector4(cells.X, cells.Y, sheet + 1, 0));
            view.Cover(area, _table.Sheets[sheet].BaseFrame, area.TopLeft);
        }

        batch.Material = null;
        _window.PaintTinted(new(layer, view));
        return true;
    }
}
