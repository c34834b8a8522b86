using System.Globalization;
using System.Xml.Linq;
using SuperGen.Tables;

namespace SuperGen.Networks.PGraph;

/// <summary>Names the parts of a <c>.pgsx</c> file that could change its answer, and whose meaning no source settles.</summary>
internal sealed class XmlRefusals(PGraphSource source, XElement root)
{
    private const double WidestTotalCost = 1e9;

    private static readonly string[] KnownParts = ["Default", "Materials", "Edges", "OperatingUnits", "MutualExclusions", "Solutions"];
    private static readonly string[] MaterialParameters = ["price", "reqflow", "maxflow", "quantitytype", "measurementunit"];

    private static readonly string[] UnitParameters =
        ["caplower", "capupper", "investcostfix", "investcostprop", "opercostfix", "opercostprop", "payoutperiod", "workinghour"];

    private static readonly string[] TimeSettings = ["FixOperTime", "PropOperTime", "MakespanCoefficient", "TimeCoefficient"];

    private IEnumerable<XElement> Materials => root.Items("Materials", "Material");

    private IEnumerable<XElement> Units => root.Items("OperatingUnits", "OperatingUnit");

    public void Check()
    {
        if (root.Name != "PGraph")
            throw source.Fatal(root.Line, $"The root element is {Names.Quote(root.Name.ToString())}, but a P-graph file has 'PGraph'.");
        if (root.Text("Type") is not ("PNS" or "") and var type)
            throw source.Fatal(root.Line, $"The problem type {Names.Quote(type)} is not supported. Only 'PNS' is.");
        CheckParts();
        CheckParameters(Materials, MaterialParameters);
        CheckParameters(Units, UnitParameters);
        foreach (var setting in root.Elements("Default").Elements().Elements())
            CheckDefault(setting);
        CheckMeasures();
    }

    private static bool IsSet(string text) =>
        text != "" && !(double.TryParse(text, CultureInfo.InvariantCulture, out var value) && value is 0 or XmlFormat.TakeDefault);

    private static bool HasContent(XElement part) =>
        part.Name == "MultiExcept" ? part.Elements().Any(HasContent) : part.HasElements || !string.IsNullOrWhiteSpace(part.Value);

    private void CheckParts()
    {
        foreach (var part in root.Elements().Where(part => !KnownParts.Contains(part.Name.LocalName) && HasContent(part)))
        {
            source.Error(part.Line, $"{Names.Quote(part.Name.LocalName)} is not supported, because no source settles what it means. "
                + "For periods and storages, write the network as tables: 'supergen init DIR --network' makes them.");
        }
    }

    private void CheckParameters(IEnumerable<XElement> owners, string[] known)
    {
        foreach (var owner in owners)
        {
            var seen = new HashSet<string>();
            foreach (var parameter in owner.Parameters())
            {
                var subject = $"The parameter {Names.Quote(parameter.Text("Name"))} of {Names.Quote(owner.Text("Name"))}";
                if (!seen.Add(parameter.Text("Name")))
                    source.Error(parameter.Line, $"{subject} is given twice. Remove one.");
                else if (!known.Contains(parameter.Text("Name")) && IsSet(parameter.Text("Value")))
                    source.Error(parameter.Line, $"{subject} is not supported. Set it to -1, or remove it.");
            }
        }
    }

    private void CheckDefault(XElement setting)
    {
        var name = setting.Name.LocalName;
        if (TimeSettings.Contains(name) && IsSet(setting.Value.Trim()))
            source.Error(
                setting.Line, $"'{name}' is not supported: the network is solved for its cost alone, without times. Set it to 0.");
        if (name is "OpUnitFixCost" or "OpUnitPropCost" && IsSet(setting.Value.Trim()))
            source.Warn(setting.Line, $"'{name}' is not used. The default costs are the operating and the investment costs beside it.");
        if (name is "TotalCostLowerBound" or "TotalCostUpperBound")
        {
            var outwards = (name == "TotalCostUpperBound" ? 1 : -1) * source.Number(setting.Line, name, setting.Value);
            if (outwards < WidestTotalCost)
                source.Error(setting.Line, $"A limit on the total cost, '{name}', is not supported. Set it back to its default of ±1e9.");
        }
    }

    /// <summary>Some versions of P-graph convert between measures and some do not, and the factors are not published.</summary>
    private void CheckMeasures()
    {
        var ofMaterials = Materials.Select(material => material.Parameter("measurementunit")).OfType<XElement>();
        var fileMeasure = root.Elements("Default").Elements("Quantity").Elements("default_mes").FirstOrDefault()?.Value;
        CheckSame(ofMaterials, "Value", Xml.Symbol(fileMeasure));
        var given = Materials.Concat(Units).SelectMany(owner => owner.Parameters()).Where(parameter => IsSet(parameter.Text("Value")));
        foreach (var alike in given.GroupBy(parameter => parameter.Text("Name")))
            CheckSame(alike, "MU", expected: null);
    }

    private void CheckSame(IEnumerable<XElement> parameters, string attribute, string? expected)
    {
        foreach (var parameter in parameters.Where(parameter => IsSet(parameter.Text(attribute))))
        {
            var measure = Xml.Symbol(parameter.Text(attribute))!;
            if (measure == (expected ??= measure))
                continue;
            var owner = parameter.Parent!.Parent!.Text("Name");
            source.Error(parameter.Line, $"{Names.Quote(owner)} is measured in {Names.Quote(measure)}, and "
                + $"the rest in {Names.Quote(expected)}. Mixed units of measure are not supported. Nothing is converted, so once the "
                + "numbers fit together, give all the same measure.");
        }
    }
}
