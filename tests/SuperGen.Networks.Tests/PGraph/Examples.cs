using SuperGen.Networks.PGraph;
using SuperGen.Tables;

namespace SuperGen.Networks.Tests;

/// <summary>
/// One made-up network in both formats. 100 of paper is made from 200 of pulp, for 50 + 100. Pulp comes from the chipper, at
/// 2 + 1 for each, or from the deinker, which gives at most 120, at 0.5 + 1.25 for each. They cost 40 and 100 to have.
/// </summary>
internal static class Examples
{
    /// <summary>Both sources, 150 + 140 + 210 + 240, and the chipper alone, 150 + 40 + 600.</summary>
    public static readonly double[] Ranking = [740, 790];

    public const string Text = """
        file_type=PNS_problem_v1
        file_name=paper

        measurement_units:
        mass_unit=t
        time_unit=y
        money_unit=EUR

        defaults:
        material_type=intermediate
        material_flow_rate_upper_bound=1e+07
        operating_unit_proportional_cost=1

        materials:
        wood: raw_material, price=1
        scrap: raw_material, price=1
        pulp
        bark: intermediate
        paper: product, flow_rate_lower_bound=100

        operating_units:
        chipper: fix_cost=40
        deinker: fix_cost=100, proportional_cost=0.5, capacity_upper_bound=120
        paper_machine: fix_cost=50

        material_to_operating_unit_flow_rates:
        chipper: 2 wood => pulp + 1e-01 bark
        deinker: 1.25 scrap => pulp
        paper_machine: 2 pulp => paper

        """;

    public const string Xml = """
        <?xml version="1.0" encoding="utf-16"?>
        <PGraph Type="PNS" PeriodExtension="true">
          <Default>
            <Material><FlowRateUpperBound>10000000</FlowRateUpperBound><Price>0</Price><Type>1</Type></Material>
            <OperatingUnit><OperatingPropCost>1</OperatingPropCost><PayoutPeriod>10</PayoutPeriod><FixOperTime>0</FixOperTime></OperatingUnit>
            <Edge><FlowRate>1</FlowRate></Edge>
            <Quantity><default_mes>ton (t)</default_mes><time_mu>y</time_mu><money_mu>EUR</money_mu></Quantity>
            <SolverParameter><TotalCostUpperBound>1000000000</TotalCostUpperBound></SolverParameter>
          </Default>
          <Materials>
            <Material ID="1" Name="wood" Type="0"><ParameterList><Parameter Name="price" Value="1"/></ParameterList></Material>
            <Material ID="2" Name="scrap" Type="0"><ParameterList><Parameter Name="price" Value="1"/></ParameterList></Material>
            <Material ID="3" Name="pulp" Type="1"><ParameterList><Parameter Name="measurementunit" Value="ton (t)"/></ParameterList></Material>
            <Material ID="4" Name="bark"/>
            <Material ID="5" Name="paper" Type="2">
              <ParameterList><Parameter Name="price" Value="-1"/><Parameter Name="reqflow" Value="100"/></ParameterList>
            </Material>
          </Materials>
          <Edges>
            <Edge BeginID="1" EndID="6" Rate="2"/><Edge BeginID="6" EndID="3" Rate="-1"/><Edge BeginID="6" EndID="4" Rate="0.1"/>
            <Edge BeginID="2" EndID="7" Rate="1.25"/><Edge BeginID="7" EndID="3" Rate="1"/>
            <Edge BeginID="3" EndID="8" Rate="2"/><Edge BeginID="8" EndID="5"/>
          </Edges>
          <OperatingUnits>
            <OperatingUnit ID="6" Name="chipper"><ParameterList><Parameter Name="investcostfix" Value="400"/></ParameterList></OperatingUnit>
            <OperatingUnit ID="7" Name="deinker">
              <ParameterList>
                <Parameter Name="opercostfix" Value="100"/><Parameter Name="opercostprop" Value="0"/><Parameter Name="capupper" Value="120"/>
                <Parameter Name="investcostprop" Value="2"/><Parameter Name="payoutperiod" Value="4"/>
              </ParameterList>
            </OperatingUnit>
            <OperatingUnit ID="8" Name="paper machine"><ParameterList><Parameter Name="opercostfix" Value="50"/></ParameterList></OperatingUnit>
          </OperatingUnits>
          <MutualExclusions/>
          <Periods/><MultiExcept><ExceptMats/></MultiExcept><Storages/>
        </PGraph>
        """;

    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text);
        return text.Replace(old, replacement);
    }

    public static IEnumerable<double> Costs(string text) =>
        new PGraphModel(PGraphFile.Parse("file", text)).Build().Rank().Where(design => design.HasDesign)
            .Select(design => design.Objective);

    public static string Refusal(string text) =>
        string.Join('\n', Assert.Throws<TableException>(() => PGraphFile.Parse("file", text)).Problems);
}
