namespace Svd.Model;

/// <summary>Which elements each SVD element holds, in the order that the schema demands.</summary>
internal static class SvdSchema
{
    private const string Dim = "dim dimIncrement dimIndex dimName dimArrayIndex";
    private const string Properties = "size access protection resetValue resetMask";

    private static readonly Dictionary<string, string[]> s_content = new()
    {
        ["device"] = Tags(
            "vendor vendorID name series version description licenseText cpu headerSystemFilename "
                + "headerDefinitionsPrefix "
                + $"addressUnitBits width {Properties} peripherals vendorExtensions"
        ),
        ["cpu"] = Tags(
            "name revision endian mpuPresent fpuPresent fpuDP dspPresent icachePresent dcachePresent "
                + "itcmPresent dtcmPresent "
                + "vtorPresent nvicPrioBits vendorSystickConfig deviceNumInterrupts pmuPresent pmuNumEventCnt "
                + "sauNumRegions sauRegionsConfig"
        ),
        ["sauRegionsConfig"] = Tags("region"),
        ["region"] = Tags("base limit access"),
        ["peripheral"] = Tags(
            $"{Dim} name version description alternatePeripheral groupName prependToName appendToName headerStructName "
                + $"disableCondition baseAddress {Properties} addressBlock interrupt registers"
        ),
        ["addressBlock"] = Tags("offset size usage protection"),
        ["interrupt"] = Tags("name description value"),
        ["cluster"] = Tags(
            $"{Dim} name description alternateCluster headerStructName addressOffset {Properties} register cluster"
        ),
        ["register"] = Tags(
            $"{Dim} name displayName description alternateGroup alternateRegister addressOffset {Properties} dataType "
                + "modifiedWriteValues writeConstraint readAction fields"
        ),
        ["field"] = Tags(
            $"{Dim} name description lsb msb bitOffset bitWidth bitRange access modifiedWriteValues "
                + "writeConstraint readAction enumeratedValues"
        ),
        ["writeConstraint"] = Tags("writeAsRead useEnumeratedValues range"),
        ["range"] = Tags("minimum maximum"),
        ["enumeratedValues"] = Tags("name headerEnumName usage enumeratedValue"),
        ["dimArrayIndex"] = Tags("headerEnumName enumeratedValue"),
        ["enumeratedValue"] = Tags("name description value isDefault"),
    };

    private static readonly Dictionary<string, string[]> s_values = s_content.ToDictionary(
        element => element.Key,
        element => Array.FindAll(element.Value, IsValue)
    );

    public static string[] ContentOf(string tag) => s_content[tag];

    public static bool Knows(string tag) =>
        s_content.ContainsKey(tag) || s_content.Values.Any(tags => tags.Contains(tag));

    /// <summary>Elements that only enclose a list, and so have no object of their own.</summary>
    public static bool IsWrapper(string tag) => tag is "peripherals" or "registers" or "fields";

    /// <summary>The entry of <see cref="ContentOf"/> under which a child is written.</summary>
    public static string SlotOf(string parent, string child) =>
        (parent, child) switch
        {
            ("device", "peripheral") => "peripherals",
            ("peripheral", "register" or "cluster") => "registers",
            ("cluster", "cluster") => "register",
            ("register", "field") => "fields",
            _ => child,
        };

    public static bool HoldsValue(string parent, string tag)
    {
        foreach (string value in s_values[parent])
        {
            if (value == tag)
            {
                return true;
            }
        }

        return false;
    }

    public static SvdElement? Create(string tag) =>
        tag switch
        {
            "field" => new SvdField(),
            "enumeratedValue" => new SvdEnumeratedValue(),
            "register" => new SvdRegister(),
            "enumeratedValues" => new SvdEnumeratedValues(),
            "cluster" => new SvdCluster(),
            "peripheral" => new SvdPeripheral(),
            "interrupt" => new SvdInterrupt(),
            "addressBlock" => new SvdAddressBlock(),
            "writeConstraint" => new SvdWriteConstraint(),
            "range" => new SvdRange(),
            "dimArrayIndex" => new SvdDimArrayIndex(),
            "cpu" => new SvdCpu(),
            "sauRegionsConfig" => new SvdSauRegionsConfig(),
            "region" => new SvdSauRegion(),
            "device" => new SvdDocument(),
            _ => null,
        };

    private static bool IsValue(string tag) =>
        !s_content.ContainsKey(tag) && !IsWrapper(tag) && tag != "vendorExtensions";

    private static string[] Tags(string list) => list.Split(' ');
}
