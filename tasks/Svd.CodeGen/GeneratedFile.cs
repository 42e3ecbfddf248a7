using System.Text;

namespace Svd.CodeGen;

/// <summary>A file's name, and its text in UTF-8.</summary>
internal sealed class GeneratedFile(string name, byte[] bytes)
{
    public GeneratedFile(string name, string text)
        : this(name, Encoding.UTF8.GetBytes(text)) { }

    public string Name { get; } = name;

    public byte[] Bytes { get; } = bytes;

    public string Text => Encoding.UTF8.GetString(Bytes);
}
