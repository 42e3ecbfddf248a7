namespace Svd.CodeGen;

/// <summary>Something that needs a C# name.</summary>
internal abstract class Named
{
    public string Name { get; set; } = "";

    /// <summary>The name as it is written in source.</summary>
    public string Id => Identifiers.Escaped(Name);
}

/// <summary>Hands out the names of one C# scope, so that no two are the same.</summary>
internal sealed class NameScope(IEnumerable<string> reserved, StringComparer? comparer = null)
{
    private readonly HashSet<string> _taken = new(reserved, comparer);

    /// <summary>Names members by their data sheet spelling. One that is reserved gets a trailing underscore.</summary>
    public void AssignMembers<T>(IEnumerable<T> members, Func<T, string> spelling)
        where T : Named =>
        Assign(members, member =>
            Identifiers.Member(spelling(member)) is var name && _taken.Contains(name) ? [$"{name}_"] : [name]
        );

    /// <summary>
    /// Gives each claimant the first of its forms that nobody else wants at that point. Where the last form is
    /// contested, the first claimant keeps it and the others get <c>_2</c>, <c>_3</c>. The caller's order must not be
    /// the file's.
    /// </summary>
    public void Assign<T>(IEnumerable<T> claimants, Func<T, string[]> formsOf)
        where T : Named
    {
        List<Claim> open = [.. claimants.Select(claimant => new Claim(claimant, formsOf(claimant)))];
        if (TryGrantFirstForms(open))
        {
            return;
        }

        for (int round = 0; open.Exists(claim => round < claim.Forms.Length); round++)
        {
            Dictionary<string, int> wanted = new(comparer);
            foreach (Claim claim in open.Where(claim => round < claim.Forms.Length))
            {
                wanted[claim.Forms[round]] = wanted.GetValueOrDefault(claim.Forms[round]) + 1;
            }

            open.RemoveAll(claim =>
                round < claim.Forms.Length
                && (wanted[claim.Forms[round]] == 1 || round == claim.Forms.Length - 1)
                && Grant(claim, claim.Forms[round])
            );
        }

        Dictionary<string, int> suffixes = new(comparer);
        foreach (Claim claim in open)
        {
            string stem = claim.Forms[^1];
            do
            {
                suffixes[stem] = suffixes.GetValueOrDefault(stem, 1) + 1;
            } while (!Grant(claim, $"{stem}_{suffixes[stem]}"));
        }
    }

    /// <summary>As a rule no name is contested. Otherwise this takes none.</summary>
    private bool TryGrantFirstForms(List<Claim> claims)
    {
        _taken.EnsureCapacity(_taken.Count + claims.Count);
        int contested = claims.FindIndex(claim => !Grant(claim, claim.Forms[0]));
        for (int index = 0; index < contested; index++)
        {
            _taken.Remove(claims[index].Forms[0]);
        }

        return contested < 0;
    }

    private bool Grant(Claim claim, string name)
    {
        bool free = _taken.Add(name);
        claim.Claimant.Name = free ? name : "";
        return free;
    }

    private sealed record Claim(Named Claimant, string[] Forms);
}
