using System.Globalization;

namespace Svd.Model;

/// <summary>
/// Takes out of an instance's block what its shared type has and the instance does not. A path names a register, a
/// cluster or a field, or as <c>CH[8..]</c> the end of an array.
/// </summary>
internal static class LackingItems
{
    public static Block Remove(Block block, DataNode path) => Remove(block, path.Text.Split('.', 2), path);

    private static Block Remove(Block block, string[] steps, DataNode path)
    {
        // The dots of a range do not separate steps.
        string[] own = steps is [var name, ".]"] ? [$"{name}..]"] : steps;
        return new(
            own is [var last] ? Without(block.Items, last, "register", path) : Within(block.Items, own[0], own[1], path)
        );
    }

    private static IEnumerable<BlockItem> Within(
        IReadOnlyList<BlockItem> items,
        string name,
        string rest,
        DataNode path
    )
    {
        BlockItem outer = Find(items, name, "register", path);
        BlockItem reduced = outer switch
        {
            Cluster cluster => cluster with { Block = Remove(cluster.Block, rest.Split('.', 2), path) },
            Register register => register with { Fields = Without(register.Fields, rest, "field", path) },
            _ => outer,
        };
        return items.Select(item => ReferenceEquals(item, outer) ? reduced : item);
    }

    private static List<T> Without<T>(IReadOnlyList<T> items, string step, string kind, DataNode path)
        where T : DeviceItem
    {
        string[] parts = step.Split('[', 2);
        T found = Find(items, parts[0], kind, path);
        return parts is [_, var range]
            ? [.. items.Select(item => ReferenceEquals(item, found) ? Shortened(found, range, path) : item)]
            : [.. items.Where(item => !ReferenceEquals(item, found))];
    }

    private static T Shortened<T>(T item, string range, DataNode path)
        where T : DeviceItem
    {
        string start = range.EndsWith("..]", StringComparison.Ordinal) ? range[..^3] : "";
        bool isNumber = int.TryParse(start, NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        if (item.Dimension is not { } array || !isNumber || count < 1 || count >= array.Count)
        {
            throw path.Wrong(
                item.Count > 1
                    ? $"{item.Name}, or {item.Name}[n..] with n from 1 to {item.Count - 1}"
                    : $"{item.Name}, which has no elements to leave out"
            );
        }

        return (T)(
            (DeviceItem)item with
            {
                Dimension = array with
                {
                    Count = count,
                    Labels = array.Labels?.Take(count).ToArray(),
                    Offsets = array.Offsets?.Take(count).ToArray(),
                },
            }
        );
    }

    private static T Find<T>(IReadOnlyList<T> items, string name, string kind, DataNode path)
        where T : DeviceItem =>
        items.FirstOrDefault(item => item.Name == name)
        ?? throw DataFile.Missing(new DataText(path.Location, name), kind, items.Select(item => item.Name));
}
