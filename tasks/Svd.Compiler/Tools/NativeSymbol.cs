using System.Buffers.Binary;
using System.Text;
using ELFSharp.ELF;
using ELFSharp.ELF.Sections;

namespace Svd.Compiler;

/// <summary>A name that C code defines for other files.</summary>
internal sealed record NativeSymbol(string Name, bool IsWeak)
{
    private const int MemberHeaderBytes = 60;

    /// <summary>Of an object or an archive. A file that is neither has none, and is left to the linker.</summary>
    public static List<NativeSymbol> AllIn(string path)
    {
        byte[] file = File.ReadAllBytes(path);
        try
        {
            return file.AsSpan().StartsWith("!<arch>\n"u8) || file.AsSpan().StartsWith("!<thin>\n"u8)
                ? InArchive(file.AsSpan(8))
                : InObject(file);
        }
        catch (Exception e) when (e is ArgumentException or IOException or InvalidCastException or OverflowException)
        {
            return [];
        }
    }

    private static List<NativeSymbol> InObject(byte[] file)
    {
        using ELF<uint> elf = ELFReader.Load<uint>(new MemoryStream(file), shouldOwnStream: true);
        return
        [
            .. from table in elf.GetSections<SymbolTable<uint>>()
            from entry in table.Entries
            where entry.Binding != SymbolBinding.Local && !entry.IsPointedIndexSpecial
            select new NativeSymbol(entry.Name, entry.Binding == SymbolBinding.Weak),
        ];
    }

    /// <summary>The index is the member "/": a count, an offset for each name, and the names.</summary>
    private static List<NativeSymbol> InArchive(ReadOnlySpan<byte> members)
    {
        if (!members.StartsWith("/ "u8))
        {
            return [];
        }

        int count = BinaryPrimitives.ReadInt32BigEndian(members[MemberHeaderBytes..]);
        ReadOnlySpan<byte> names = members[checked(MemberHeaderBytes + (sizeof(int) * (count + 1)))..];
        List<NativeSymbol> symbols = [];
        while (symbols.Count < count)
        {
            int end = names.IndexOf((byte)0);

            // The project's own sources come before a library, as a strong name comes before a weak one.
            symbols.Add(new(Encoding.UTF8.GetString(names[..end]), IsWeak: true));
            names = names[(end + 1)..];
        }

        return symbols;
    }
}
