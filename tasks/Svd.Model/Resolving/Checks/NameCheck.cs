namespace Svd.Model;

/// <summary>Reports siblings with one name. All of them are kept.</summary>
internal static class NameCheck
{
    public static void Run<T>(List<(Node Node, T Item)> siblings, ResolveContext context)
        where T : DeviceItem
    {
        if (siblings is [] or [{ Item.Dimension: null }])
        {
            return;
        }

        Dictionary<string, Node> seen = new(siblings.Count);
        foreach ((Node node, T item) in siblings)
        {
            // The first few elements show a clash between arrays, without the cost of naming them all.
            for (
                int i = 0;
                i < (item.Dimension?.Labels?.Count ?? Math.Min(item.Count, 64))
                    && item is not Field { IsPadding: true };
                i++
            )
            {
                if (!seen.TryAdd(item.NameOf(i), node))
                {
                    context.Warn(
                        WarningCode.DuplicateName,
                        node,
                        $"the name {item.NameOf(i)} is also used at line "
                            + $"{seen[item.NameOf(i)].Location.Line}. "
                            + "Both are kept, and the higher gets a suffix in C#. Rename one."
                    );
                    break;
                }
            }
        }
    }
}
