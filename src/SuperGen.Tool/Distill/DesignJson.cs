using System.Text.Json;
using SuperGen.Distillation;
using SuperGen.Reports.Results;

namespace SuperGen.Tool.Distill;

/// <summary>A design's fields in <c>--json</c>. Scripts rely on these names.</summary>
internal static class DesignJson
{
    /// <summary>Without a design the lists are there all the same, and empty.</summary>
    public static void Write(Utf8JsonWriter json, DistillationDesign? design)
    {
        json.WriteStrings("splits", design?.Splits ?? []);
        json.WriteObjects("columns", design?.Columns ?? [], column => WriteColumn(json, column));
        json.WriteObjects("matches", design?.Matches ?? [], match =>
        {
            json.WriteString("kind", match.Utility is null ? "exchange" : match.Utility.IsHot ? "heating" : "cooling");
            json.WriteString("from", match.From);
            json.WriteString("to", match.To);
            json.WriteFinite("heat", match.Heat);
            json.WriteFinite("cost", match.Cost);
        });
        json.WriteObjects("utilities", design?.Utilities ?? [], use =>
        {
            json.WriteString("utility", use.Utility.Name);
            json.WriteString("kind", use.Utility.IsHot ? "hot" : "cold");
            json.WriteFinite("duty", use.Duty);
            json.WriteFinite("cost", use.Cost);
        });
        json.WriteObjects("pipes", design?.Pipes ?? [], pipe =>
        {
            json.WriteString("from", pipe.From ?? "feed");
            json.WriteString("to", pipe.To);
            json.WriteFinite("cost", pipe.Cost);
        });
        WriteCostParts(json, design?.Costs);
    }

    private static void WriteColumn(Utf8JsonWriter json, ColumnDesign column)
    {
        json.WriteString("split", column.Split.Name);
        json.WriteString("column", column.Column);
        json.WriteFinite("feed", column.Feed);
        json.WriteFinite("duty", column.Duty);
        json.WriteFinite("condenserTemperature", column.CondenserTemperature);
        json.WriteFinite("reboilerTemperature", column.ReboilerTemperature);
        json.WriteFinite("fixedCost", column.FixedCost);
        json.WriteFinite("variableCost", column.VariableCost);
        json.WriteFinite("utilityCost", column.UtilityCost);
        json.WriteFinite("cost", column.Cost);
        if (column.Split.Size is { } size)
            WriteSize(json, size, column.Pressure);
    }

    private static void WriteSize(Utf8JsonWriter json, ColumnSize size, double? pressure)
    {
        json.WriteFinite("pressure", pressure);
        json.WriteFinite("stages", size.Stages);
        json.WriteFinite("reflux", size.Reflux);
        json.WriteFinite("diameter", size.Diameter);
        json.WriteFinite("minimumStages", size.MinimumStages);
        json.WriteFinite("minimumReflux", size.MinimumReflux);
        json.WriteFinite("relativeVolatility", size.RelativeVolatility);
        json.WriteFinite("height", size.Height);
        json.WriteFinite("heatFlow", size.HeatFlow);
        json.WriteFinite("condenserArea", size.CondenserArea);
        json.WriteFinite("reboilerArea", size.ReboilerArea);
    }

    private static void WriteCostParts(Utf8JsonWriter json, CostParts? parts)
    {
        if (parts is null)
        {
            json.WriteNull("costParts");
            return;
        }

        json.WriteStartObject("costParts");
        json.WriteFinite("fixed", parts.Fixed);
        json.WriteFinite("variable", parts.Variable);
        json.WriteFinite("heating", parts.Heating);
        json.WriteFinite("cooling", parts.Cooling);
        json.WriteFinite("piping", parts.Piping);
        json.WriteEndObject();
    }
}
