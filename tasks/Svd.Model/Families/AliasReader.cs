namespace Svd.Model;

/// <summary>Reads <c>atomic_aliases</c>, which a register takes from its file unless it has its own.</summary>
internal sealed class AliasReader(DataMap file, DiagnosticList diagnostics)
{
    private const string Key = "atomic_aliases";

    private readonly AtomicAliases? _ofFile = Read(file.Optional(Key), diagnostics);

    public static void RefuseOnCluster(DataMap cluster)
    {
        if (cluster.Optional(Key) is { } given)
        {
            throw given.Refuse(
                ErrorCode.WrongShape,
                $"A cluster's block can be shared, so it cannot take {Key} from here. Give them to its registers."
            );
        }
    }

    /// <summary>Only a register that is read and written holds bits for an alias to change.</summary>
    public AtomicAliases? Of(Register register, DataMap item)
    {
        DataNode? own = item.Optional(Key);
        AtomicAliases? aliases = own is null ? _ofFile : Read(own, diagnostics);
        if (aliases is null || !register.Access.CanRead() || !register.Access.CanWrite())
        {
            return null;
        }

        int bytes = register.Size / 8;
        return (aliases.Set | aliases.Clear | aliases.Toggle) % bytes == 0
            ? aliases
            : throw (own ?? item).Refuse(
                ErrorCode.InvalidAddress,
                $"{register.Name} has {bytes} bytes, and its aliases {aliases} are not at multiples of that. "
                    + $"Correct them, or write '{Key}: none' on it."
            );
    }

    private static AtomicAliases? Read(DataNode? node, DiagnosticList diagnostics)
    {
        if (node is null || (node is DataText word && word.Value.Equals("none", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        DataMap map =
            node is DataMap
                ? node.Checked(diagnostics, FormatKeys.Aliases)
                : throw node.Wrong("none, or offsets such as {set: 0x4, clear: 0x8, toggle: 0xC}");
        uint[] offsets = [.. FormatKeys.Aliases.Select(key => (uint)map.Required(key).NumberUpTo(int.MaxValue))];
        return offsets.Except([0u]).Count() == offsets.Length
            ? new(offsets[0], offsets[1], offsets[2])
            : throw map.Refuse(
                ErrorCode.InvalidAddress,
                "Each alias needs an address of its own. Give three different offsets that are not 0."
            );
    }
}
