namespace Svd.Model;

/// <summary>
/// Values that no access depends on. An invalid one counts as absent, and <see cref="ContentCheck"/> reports it.
/// </summary>
internal static class LooseValues
{
    public static ulong? Number(SvdElement? element, string tag) => Number(element?.Find(tag));

    public static ulong? Number(SvdValue? value) => SvdNumber.TryParse(value?.Text, out ulong number) ? number : null;

    public static bool IsTrue(SvdElement element, string tag) =>
        element.GetValue(tag) is { } text && Vocabulary.Boolean.Find(text) == 1;

    public static bool IsFalse(SvdElement element, string tag) =>
        element.GetValue(tag) is { } text && Vocabulary.Boolean.Find(text) == 0;

    public static string? Text(Node node, string tag) =>
        node.Find(tag) is { } value && PlainText.Collapse(value.Text) is { Length: > 0 } text ? text : null;

    public static string? Description(Node node) => PlainText.Description(node.Find("description")?.Text);

    public static WriteConstraint? Constraint(Node node) =>
        node.Nearest(element => ConstraintOf(element) is not null) is { } owner
        && ConstraintOf(owner.Element) is { } constraint
            ? new()
            {
                WriteAsRead = IsTrue(constraint, "writeAsRead"),
                UseEnumeratedValues = IsTrue(constraint, "useEnumeratedValues"),
                Minimum = Number(constraint.Range, "minimum"),
                Maximum = Number(constraint.Range, "maximum"),
            }
            : null;

    private static SvdWriteConstraint? ConstraintOf(SvdElement element) =>
        (element as SvdField)?.WriteConstraint ?? (element as SvdRegister)?.WriteConstraint;
}
