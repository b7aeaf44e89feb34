using System.Buffers.Binary;
using System.IO.Compression;

namespace UiKit.Demo.Shop;

/// <summary>Draws each sample product from rectangles, as a PNG file.</summary>
public static class SamplePictures
{
    private const int Cells = 24;
    private const int Size = Cells * 16;

    /// <summary>The left, top, width and height of each rectangle, in cells. The first has the finish.</summary>
    private static readonly Dictionary<string, int[][]> Shapes = new()
    {
        ["Standing desk"] = [[3, 6, 18, 2], [6, 8, 1, 11], [17, 8, 1, 11], [4, 19, 5, 1], [15, 19, 5, 1]],
        ["Corner desk"] = [[3, 8, 18, 2], [4, 10, 1, 9], [14, 10, 6, 4], [14, 15, 6, 4]],
        ["Task chair"] = [[8, 4, 8, 7], [7, 12, 10, 2], [11, 11, 2, 8], [7, 19, 10, 1]],
        ["Stool"] = [[7, 7, 10, 2], [8, 9, 1, 10], [15, 9, 1, 10], [9, 15, 6, 1]],
        ["Bookshelf"] = [[6, 4, 12, 16], [7, 5, 10, 4], [7, 10, 10, 4], [7, 15, 10, 4]],
        ["Filing cabinet"] = [[7, 4, 10, 16], [10, 6, 4, 1], [10, 11, 4, 1], [10, 16, 4, 1]],
        ["Desk lamp"] = [[6, 6, 7, 3], [13, 7, 3, 1], [15, 8, 1, 10], [12, 18, 7, 1]],
        ["Floor lamp"] = [[8, 3, 8, 5], [11, 8, 2, 12], [8, 20, 8, 1]],
    };

    private static readonly Dictionary<string, byte[]> Finishes = new()
    {
        ["oak"] = [204, 160, 104],
        ["walnut"] = [128, 84, 56],
        ["white"] = [255, 255, 255],
        ["black"] = [32, 32, 36],
    };

    public static byte[] Of(string product, string finish)
    {
        byte[] header = [.. BigEndian(Size), .. BigEndian(Size), 8, 3, 0, 0, 0];
        byte[] palette = [222, 220, 230, .. Finishes[finish], 104, 108, 120];
        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk("IHDR"u8, header),
            .. Chunk("PLTE"u8, palette),
            .. Chunk("IDAT"u8, Pixels(Shapes[product])),
            .. Chunk("IEND"u8, []),
        ];
    }

    /// <summary>Each row is a filter byte, and then each pixel's place in the palette.</summary>
    private static byte[] Pixels(int[][] shapes)
    {
        const int Scale = Size / Cells;
        var rows = new byte[Size * (Size + 1)];
        foreach (var (place, shape) in shapes.Index())
        {
            for (var y = shape[1] * Scale; y < (shape[1] + shape[3]) * Scale; y++)
            {
                rows.AsSpan((y * (Size + 1)) + 1 + (shape[0] * Scale), shape[2] * Scale).Fill((byte)(place == 0 ? 1 : 2));
            }
        }

        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal)) zlib.Write(rows);
        return packed.ToArray();
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data)
    {
        byte[] body = [.. type, .. data];
        var crc = uint.MaxValue;
        foreach (var octet in body)
        {
            crc ^= octet;
            for (var bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint number)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
