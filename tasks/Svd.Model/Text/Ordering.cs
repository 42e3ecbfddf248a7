namespace Svd.Model;

internal static class Ordering
{
    /// <summary>Whether each key is above the one before, so that there is nothing to sort and no tie to break.</summary>
    public static bool Ascends<T>(this IReadOnlyList<T> items, Func<T, ulong> key)
    {
        for (int index = 1; index < items.Count; index++)
        {
            if (key(items[index - 1]) >= key(items[index]))
            {
                return false;
            }
        }

        return true;
    }
}
