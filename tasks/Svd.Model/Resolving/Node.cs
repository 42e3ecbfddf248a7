namespace Svd.Model;

/// <summary>A document element with its place in the tree and, once linked, the element that it derives from.</summary>
internal sealed class Node
{
    public Node(SvdElement element, Node? parent)
    {
        Element = element;
        Parent = parent;
        Name = element.GetValue("name") is { } name ? PlainText.Collapse(name) : "";
    }

    public SvdElement Element { get; }

    /// <summary>The element that declares this one, also where another inherits it.</summary>
    public Node? Parent { get; }

    /// <summary>The name as written, with any <c>%s</c>.</summary>
    public string Name { get; }

    public Node? Base { get; set; }

    public LinkState State { get; set; }

    /// <summary>The number of derivations behind this node.</summary>
    public int Depth { get; set; }

    public SourceLocation Location => Element.Location;

    public string Path =>
        (Parent?.Parent is null ? "" : $"{Parent.Path}.") + (Name.Length > 0 ? Name : $"<{Element.Tag}>");

    /// <summary>The peripherals, registers and clusters, fields, or value lists declared here.</summary>
    public IReadOnlyList<Node> Members =>
        field ??= !Element.HasParts ? [] : [.. Element.Parts.Cast<SvdElement>().Select(part => new Node(part, this))];

    public ILookup<string, Node> MembersByName => field ??= Members.ToLookup(member => member.Name);

    /// <summary>A value of this element, else of what it derives from.</summary>
    public SvdValue? Find(string tag)
    {
        for (Node? node = this; node is not null; node = node.Base)
        {
            if (node.Element.Find(tag) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>This node or the nearest base that passes the test.</summary>
    public Node? Nearest(Func<SvdElement, bool> test)
    {
        Node? node = this;
        while (node is not null && !test(node.Element))
        {
            node = node.Base;
        }

        return node;
    }
}

internal enum LinkState
{
    Unlinked,
    Linking,
    Linked,
    Broken,
}
