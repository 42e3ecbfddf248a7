namespace Svd.CodeGen;

/// <summary>Spells types and literals.</summary>
internal static class CSharp
{
    /// <summary>
    /// For the few members that the compiler would not inline by itself. On all of them it would slow every build.
    /// </summary>
    public const string Inline = "[cs::MethodImpl(256)]";

    public static string UnsignedType(int bits) =>
        bits <= 8 ? "byte"
        : bits <= 16 ? "ushort"
        : bits <= 32 ? "uint"
        : "ulong";

    public static string Hex(ulong value) => value == 0 ? "0" : $"0x{value:X}";

    /// <summary>An address above 4 GB must fail in a 32-bit process, not wrap.</summary>
    public static string Address(ulong value) => value <= uint.MaxValue ? Hex(value) : $"checked((nuint){Hex(value)})";

    public static string StringLiteral(string text)
    {
        return $"\"{string.Concat(text.Select(Escaped))}\"";

        static string Escaped(char c) => c is >= ' ' and <= '~' and not ('"' or '\\') ? $"{c}" : $"\\u{(int)c:X4}";
    }

    public static string XmlText(string text) =>
        PlainText.Collapse(text) is var line && !line.AsSpan().ContainsAny('&', '<', '>')
            ? line
            : line.Replace("&", "&amp;", StringComparison.Ordinal)
                .Replace("<", "&lt;", StringComparison.Ordinal)
                .Replace(">", "&gt;", StringComparison.Ordinal);
}
