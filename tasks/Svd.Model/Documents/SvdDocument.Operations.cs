using System.Text;

namespace Svd.Model;

public sealed partial class SvdDocument
{
    /// <summary>
    /// Reads a <c>.svd</c> or <c>.svd.gz</c> file. Gives null, and one error, when it is unreadable or not SVD.
    /// </summary>
    public static SvdDocument? Load(string path, DiagnosticList diagnostics)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(() => SvdReader.ReadFile(path, namedAt: null), diagnostics);
    }

    /// <summary>
    /// Reads the rest of a stream, which stays open. <paramref name="name"/> stands for the file in diagnostics.
    /// </summary>
    public static SvdDocument? Load(Stream stream, string name, DiagnosticList diagnostics)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read(() => SvdReader.Read(InputFile.Read(stream, name), name), diagnostics);
    }

    /// <summary>Reads XML text. <paramref name="name"/> stands for the file in diagnostics.</summary>
    public static SvdDocument? Parse(string text, DiagnosticList diagnostics, string name = "(text)")
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(
            () =>
                text.Length <= Limits.FileBytes
                    ? SvdReader.Read(() => new StringReader(text), name)
                    : throw InputFile.TooLarge(name),
            diagnostics
        );
    }

    /// <summary>Writes normalised SVD. The file is replaced in one step.</summary>
    public void Save(string path) => OutputFile.Write(path, ToBytes());

    /// <summary>Writes normalised SVD as UTF-8 to a stream, which stays open.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(ToBytes());
    }

    /// <summary>The document as normalised SVD.</summary>
    public string ToXml() => Encoding.UTF8.GetString(ToBytes());

    /// <summary>
    /// Applies an svdtools patch file. Gives false after an error, and the document is then only partly patched.
    /// </summary>
    public bool Patch(string path, DiagnosticList diagnostics)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(diagnostics);
        LoadContext context = new(diagnostics, []);
        SvdDocument? patched = RefusalException.Catch(diagnostics, () =>
            DevicePatcher.Apply(this, path, namedAt: null, context)
        );
        ElementValue.WarnThatSvdCannotHold(this, diagnostics);
        return patched is not null;
    }

    /// <summary>Every error, and everything that <see cref="Resolve"/> would repair.</summary>
    public DiagnosticList Validate()
    {
        DiagnosticList diagnostics = new();
        Resolve(diagnostics);
        return diagnostics;
    }

    /// <summary>Works out inheritance, defaults and arrays. Gives null when it reports an error.</summary>
    public DeviceModel? Resolve(DiagnosticList diagnostics)
    {
        ArgumentNullException.ThrowIfNull(diagnostics);
        return DeviceResolver.Resolve(this, PeripheralFilter.All, diagnostics);
    }

    private static SvdDocument? Read(Func<SvdDocument> read, DiagnosticList diagnostics)
    {
        ArgumentNullException.ThrowIfNull(diagnostics);
        return RefusalException.Catch(diagnostics, read);
    }

    internal byte[] ToBytes()
    {
        using MemoryStream stream = new();
        SvdWriter.Write(this, stream);
        return stream.ToArray();
    }
}
