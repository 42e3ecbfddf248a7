namespace Svd.Model;

/// <summary>
/// The <c>block/</c>, <c>fieldset/</c> and <c>enum/</c> entries of a register file, and what reading them has in
/// common.
/// </summary>
internal sealed class Definitions
{
    private readonly Dictionary<string, DataEntry> _entries = [];
    private readonly List<string> _open = [];
    private readonly DiagnosticList _diagnostics;

    public Definitions(DataMap root, DiagnosticList diagnostics)
    {
        _diagnostics = diagnostics;
        foreach (DataEntry entry in root.Without(FormatKeys.RegisterFile).Entries)
        {
            if (!IsDefinition(entry.Key) || !_entries.TryAdd(entry.Key, entry))
            {
                diagnostics.Report(
                    WarningCode.UnexpectedContent,
                    entry.Location,
                    $"'{entry.Key}' has no effect. Start it with block/, fieldset/ or enum/."
                );
            }
        }
    }

    public static bool IsDefinition(string key) =>
        key.StartsWith("block/", StringComparison.Ordinal)
        || key.StartsWith("fieldset/", StringComparison.Ordinal)
        || key.StartsWith("enum/", StringComparison.Ordinal);

    public static string? DescriptionOf(DataMap map) => PlainText.Description(map.Optional("description")?.Text);

    public static string? ObsoleteOf(DataMap map) =>
        map.Optional("obsolete") is not { } advice ? null
        : PlainText.Description(advice.Text) is { } text && !bool.TryParse(text, out _) ? text
        : throw advice.Wrong("a sentence that says what to use instead");

    public IEnumerable<DataText> NamesOf(string kind) =>
        _entries
            .Values.Where(entry => entry.Key.StartsWith($"{kind}/", StringComparison.Ordinal))
            .Select(entry => new DataText(entry.Location, entry.Key[(kind.Length + 1)..]));

    public DataNode Find(string kind, DataNode reference) =>
        _entries.GetValueOrDefault($"{kind}/{reference.Text}")?.Value
        ?? throw DataFile.Missing(reference, kind, NamesOf(kind).Select(name => name.Value));

    /// <summary>Reads a definition, and refuses one that needs itself.</summary>
    public T Within<T>(string kind, DataNode reference, Func<DataNode, T> read)
    {
        string key = $"{kind}/{reference.Text}";
        if (_open.IndexOf(key) is var start and >= 0)
        {
            string cycle = string.Join(" -> ", _open.Skip(start).Append(key));
            throw reference.Refuse(
                ErrorCode.DerivationCycle,
                $"These extend or hold each other: {cycle}. Break the cycle."
            );
        }

        _open.Add(_open.Count < Limits.Nesting ? key : throw DataFile.TooDeep(reference.Location));
        T result = read(Find(kind, reference));
        _open.RemoveAt(_open.Count - 1);
        return result;
    }

    /// <summary>The own members, and the inherited ones that none of those replaces by name.</summary>
    public List<T> Extend<T>(List<T> own, IEnumerable<T>? inherited)
        where T : DeviceItem
    {
        HashSet<string> names = [];
        foreach (T repeated in own.Where(member => !names.Add(member.Name)))
        {
            _diagnostics.Report(
                WarningCode.DuplicateName,
                repeated.Location,
                $"The name {repeated.Name} is used twice. Both are kept, and the higher gets a suffix in C#. "
                    + "Rename one."
            );
        }

        return [.. own, .. (inherited ?? []).Where(member => !names.Contains(member.Name))];
    }

    /// <summary>The item's array, and how far its lowest element is from the item's own position.</summary>
    public (Dimension? Dimension, ulong Start) ArrayOf(DataMap item, string name, ulong farthest)
    {
        if (item.Optional("array")?.Checked(_diagnostics, FormatKeys.Array) is not { } array)
        {
            return default;
        }

        ulong[]? offsets = array.Optional("offsets") is { } listed
            ? [.. listed.Items.Select(offset => offset.Number)]
            : null;
        int count = offsets?.Length ?? array.Required("len").NumberUpTo(Limits.Dim);
        ulong start = offsets is [_, ..] ? offsets.Min() : 0;
        ulong stride =
            offsets is null ? array.Required("stride").Number
            : offsets is [_, var second, ..] ? second - start
            : 0;
        bool isEven = offsets?.Select((offset, index) => offset == start + ((ulong)index * stride)).All(even => even)
            ?? true;
        Dimension dimension = new(count, isEven ? stride : 0, $"{name}[%s]")
        {
            Offsets = isEven ? null : offsets?.Select(offset => offset - start).ToArray(),
        };
        bool lacksStride = count > 1 && isEven && stride == 0;
        bool isTooLong = count > Limits.Dim || start + dimension.Reach > farthest || stride > farthest;
        string? problem =
            count == 0 ? "has no element. Give it at least one"
            : lacksStride ? $"has {count} elements and a stride of 0. Give the distance between them"
            : isTooLong ? "reaches too far. Correct its length or stride"
            : null;
        return problem is null
            ? (dimension, start)
            : throw array.Refuse(ErrorCode.InvalidArray, $"{name}: the array {problem}.");
    }
}
