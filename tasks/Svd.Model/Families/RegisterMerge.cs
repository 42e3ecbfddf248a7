namespace Svd.Model;

/// <summary>
/// Unites register files. What one has and another lacks is kept; what they say differently is a conflict.
/// </summary>
internal sealed class RegisterMerge(DiagnosticList diagnostics)
{
    /// <summary>Outermost blocks are matched by name, unless each file has only one.</summary>
    public List<Peripheral> Unite(IReadOnlyList<DeviceModel> files) =>
        [
            .. files
                .SelectMany(file => file.Peripherals)
                .GroupBy(block => files.All(file => file.Peripherals.Count == 1) ? "" : block.Name)
                .Select(twins => twins.Aggregate(Unite)),
        ];

    private static string ShapeOf(DeviceItem item) =>
        item.Dimension is { } array
            ? $"offsets {string.Join(',', Enumerable.Range(0, array.Count).Select(array.OffsetOf))}"
            : "no array";

    private static bool Overlap(BlockItem first, BlockItem second) =>
        Enumerable
            .Range(0, first.Count)
            .Select(i => first.Offset + first.OffsetOf(i))
            .Intersect(Enumerable.Range(0, second.Count).Select(i => second.Offset + second.OffsetOf(i)))
            .Any();

    /// <summary>A reset value speaks only for the bits that its file has fields for.</summary>
    private static ulong KnownResetBits(Register register)
    {
        ulong inFields = register.Fields.Aggregate(0ul, (mask, field) => mask | field.Mask);
        return register.Fields.Count == 0 ? register.ResetMask : register.ResetMask & inFields;
    }

    private Peripheral Unite(Peripheral first, Peripheral second) =>
        first with
        {
            Description = first.Description ?? second.Description,
            Block = Unite(first.Block, second.Block, first.Name),
        };

    private Block Unite(Block first, Block second, string path) =>
        new(Unite(first.Declared, second.Declared, path, Overlap, UniteItems));

    private BlockItem UniteItems(BlockItem first, BlockItem second, string path)
    {
        Agree(
            path,
            first,
            second,
            ("the offset", SvdNumber.Hex(first.Offset), SvdNumber.Hex(second.Offset)),
            ("the kind", first.GetType().Name, second.GetType().Name)
        );
        return (first, second) switch
        {
            (Cluster one, Cluster other) => one with { Block = Unite(one.Block, other.Block, path) },
            (Register one, Register other) => Unite(one, other, path),
            _ => first,
        };
    }

    private Register Unite(Register first, Register second, string path)
    {
        (ulong knownHere, ulong knownThere) = (KnownResetBits(first), KnownResetBits(second));
        ulong knownToBoth = knownHere & knownThere;
        Agree(
            path,
            first,
            second,
            ("the size", first.Size, second.Size),
            ("the access", first.Access, second.Access),
            ("the side effects", (first.WriteEffect, first.ReadEffect), (second.WriteEffect, second.ReadEffect)),
            ("atomic_aliases", first.Aliases?.ToString() ?? "none", second.Aliases?.ToString() ?? "none"),
            (
                "the reset value",
                SvdNumber.Hex(first.ResetValue & knownToBoth),
                SvdNumber.Hex(second.ResetValue & knownToBoth)
            )
        );
        ulong taken = first.ResetMask == 0 ? ulong.MaxValue : knownThere & ~knownHere;
        List<Field> fields = Unite<Field>(
            [.. first.DeclaredFields],
            [.. second.DeclaredFields],
            path,
            (a, b) => (a.Mask & b.Mask) != 0,
            Unite
        );
        return first.Declaring([.. fields.OrderBy(field => field.BitOffset)]) with
        {
            ResetValue = (first.ResetValue & ~taken) | (second.ResetValue & taken),
            ResetMask = first.ResetMask | second.ResetMask,
        };
    }

    private Field Unite(Field first, Field second, string path)
    {
        Agree(
            path,
            first,
            second,
            ("the bits", first.BitsText, second.BitsText),
            ("the write_key", first.WriteKeyText, second.WriteKeyText),
            ("the write_default", first.WriteDefaultText, second.WriteDefaultText),
            ("the access", first.Access, second.Access),
            ("the side effects", (first.WriteEffect, first.ReadEffect), (second.WriteEffect, second.ReadEffect))
        );
        Enumeration? read = Unite(first.ReadValues, second.ReadValues);
        bool oneList = first.ReadValues == first.WriteValues && second.ReadValues == second.WriteValues;
        return first with
        {
            ReadValues = read,
            WriteValues = oneList ? read : Unite(first.WriteValues, second.WriteValues),
        };

        Enumeration? Unite(Enumeration? one, Enumeration? other)
        {
            if (one is null || other is null)
            {
                return one ?? other;
            }

            EnumerationMember[] added =
            [
                .. other.Members.Where(member =>
                    !one.Members.Any(known => known.Name == member.Name && known.Value == member.Value)
                ),
            ];
            foreach (EnumerationMember member in added)
            {
                EnumerationMember? rival = one.Members.FirstOrDefault(known =>
                    known.Name == member.Name || known.Value == member.Value
                );
                if (rival is not null)
                {
                    Agree(
                        path,
                        first,
                        second,
                        ("a named value", $"{rival.Name} = {rival.Value}", $"{member.Name} = {member.Value}")
                    );
                }
            }

            return new(one.Name, [.. one.Members, .. added]) { Description = one.Description ?? other.Description };
        }
    }

    private List<T> Unite<T>(
        IReadOnlyList<T> first,
        IReadOnlyList<T> second,
        string path,
        Func<T, T, bool> overlap,
        Func<T, T, string, T> unite
    )
        where T : DeviceItem
    {
        List<T> added = [.. second.Where(member => first.All(known => known.Name != member.Name))];
        List<T> onlyInFirst = [.. first.Where(known => second.All(member => member.Name != known.Name))];
        foreach (T member in added)
        {
            if (onlyInFirst.Find(known => AreRivals(known, member)) is { } rival)
            {
                Agree(path, rival, member, ("the name at this place", rival.Name, member.Name));
            }
        }

        return
        [
            .. first.Select(known =>
                second.FirstOrDefault(member => member.Name == known.Name) is { } twin ? United(known, twin) : known
            ),
            .. added,
        ];

        // An obsolete name shares its place with the one that replaces it.
        bool AreRivals(T known, T member) =>
            known.Obsolete is null && member.Obsolete is null && overlap(known, member);

        T United(T known, T twin)
        {
            // A shorter array is a subset of a longer one.
            (T shorter, T longer) = known.Count <= twin.Count ? (known, twin) : (twin, known);
            bool onlyOneIsArray = shorter.Dimension is null != longer.Dimension is null;
            bool offsetsDiffer = Enumerable.Range(0, shorter.Count).Any(i => shorter.OffsetOf(i) != longer.OffsetOf(i));
            if (onlyOneIsArray || offsetsDiffer)
            {
                Agree($"{path}.{known.Name}", known, twin, ("the array", ShapeOf(known), ShapeOf(twin)));
            }

            return unite(known, twin, $"{path}.{known.Name}") with
            {
                Description = known.Description ?? twin.Description,
                Obsolete = known.Obsolete ?? twin.Obsolete,
                Dimension = longer.Dimension,
            };
        }
    }

    private void Agree(
        string path,
        DeviceItem first,
        DeviceItem second,
        params (string What, object There, object Here)[] facts
    )
    {
        foreach ((string what, object there, object here) in facts.Where(fact => !fact.There.Equals(fact.Here)))
        {
            diagnostics.Report(
                ErrorCode.MergeConflict,
                second.Location,
                $"{path}: {what} is {here} here, but {there} at {first.Location}. "
                    + "Correct one, or keep them as two versions."
            );
        }
    }
}
