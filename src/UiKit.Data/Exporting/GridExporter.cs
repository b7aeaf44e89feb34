namespace UiKit.Data;

/// <summary>
/// The base class of export formats. Override <see cref="WriteAsync"/>, and pass an instance to
/// <see cref="Grid{T}.ExportedTo"/>.
/// </summary>
/// <remarks>One instance serves all requests.</remarks>
public abstract class GridExporter
{
    /// <summary>Creates a format.</summary>
    /// <param name="name">The file extension, such as "json". It is also the value of <c>export</c> in a URL.</param>
    /// <param name="contentType">The media type of the response.</param>
    protected GridExporter(string name, string contentType)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(contentType);
        (Name, ContentType) = (Names.Checked(name), contentType);
    }

    /// <summary>The built-in CSV format.</summary>
    public static GridExporter Csv { get; } = new CsvExporter();

    /// <summary>The built-in Excel format.</summary>
    public static GridExporter Xlsx { get; } = new XlsxExporter();

    /// <summary>The file extension, and the value of <c>export</c> in a URL.</summary>
    public string Name { get; }

    /// <summary>The media type of the response.</summary>
    public string ContentType { get; }

    /// <summary>The format's text in the Export menu. The default is its name in capitals.</summary>
    public virtual string Label => Name.ToUpperInvariant();

    /// <summary>The most rows that a file can hold. More are refused before the download starts.</summary>
    public virtual int? MaxRows => null;

    /// <summary>Writes the file.</summary>
    public abstract Task WriteAsync(GridExport export);
}
