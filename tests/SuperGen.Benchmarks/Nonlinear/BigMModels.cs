using Samples;
using static SuperGen.Benchmarks.NonlinearModels.Formula;

namespace SuperGen.Benchmarks.NonlinearModels;

/// <summary>The samples' problems as their sources state them: one binary for each unit, and big-M rows.</summary>
internal static class BigMModels
{
    public static void ThreeProcesses(HandModel m)
    {
        var (y1, y2, y3) = (m.Binary(), m.Binary(), m.Binary());
        var (a2, a3, bought, b2, b3, c) = (m.Var(5), m.Var(5), m.Var(5), m.Var(5), m.Var(5), m.Var(1));
        m.Equal(b2, Log(1 + a2));
        m.Equal(b3, 1.2 * Log(1 + a3));
        m.Equal(c, 0.9 * (bought + b2 + b3));
        m.AtMost(bought + b2 + b3, 5 * y1);
        m.AtMost(a2, 5 * y2);
        m.AtMost(a3, 5 * y3);
        m.Minimize(3.5 * y1 + y2 + 1.5 * y3 + 1.8 * (a2 + a3) + 7 * bought + b2 + 1.2 * b3 - 11 * c);
    }

    public static void Synthes1(HandModel m)
    {
        var (y1, y2, y3) = (m.Binary(), m.Binary(), m.Binary());
        var (u, v, w) = (m.Var(2), m.Var(2), m.Var(1));
        m.AtMost(w, Log(1 + u) + 1.2 * Log(1 + v));
        m.AtMost(w, Log(1 + u) + 1.2 * Log(1 + v) + 2.5 * (1 - y3));
        m.AtMost(u + v, 2);
        m.AtMost(u, 2 * y1);
        m.AtMost(v, 2 * y2);
        m.AtMost(y1 + y2, 1);
        m.Minimize(10 + 5 * y1 + 6 * y2 + 8 * y3 + 10 * (u + v) - 7 * w - 18 * Log(1 + u) - 19.2 * Log(1 + v));
    }

    public static void EightProcesses(HandModel m)
    {
        var y = Many(9, _ => m.Binary());
        var x = Many(26, i => m.Var(i is 3 or 5 or 9 or 17 or 19 or 21 ? 2 : i is 10 or 14 ? 1 : i is 25 ? 3 : 10));
        (Formula, Formula)[] balances =
        [
            (x[3] + x[5], x[6] + x[11]), (x[6], x[7] + x[8]), (x[11], x[12] + x[15]), (x[13], x[19] + x[21]),
            (x[17], x[9] + x[16] + x[25]), (x[23], x[20] + x[22]), (x[23], x[14] + x[24]), (x[8], 1.5 * x[9] + x[10]),
            (x[13], 1.25 * (x[12] + x[14])), (y[1] + y[2], 1), (y[4], y[6] + y[7]),
            (Exp(x[3]), 1 + x[2]), (Exp(1 / 1.2 * x[5]), 1 + x[4]), (Exp(1 / 1.5 * x[20]), 1 + x[19]), (Exp(x[22]), 1 + x[21]),
            (Exp(x[18]), 1 + x[10] + x[17]),
        ];
        (Formula, Formula)[] limits =
        [
            (0.4 * x[17], x[10]), (x[10], 0.8 * x[17]), (2 * x[14], x[12]), (x[12], 5 * x[14]), (y[4] + y[5], 1), (y[3], y[8]),
            (x[2], 10 * y[1]), (x[4], 10 * y[2]), (x[9], 2 * y[3]), (x[12] + x[14], 11 * y[4]), (x[15], 10 * y[5]),
            (x[19], 2 * y[6]), (x[21], 2 * y[7]), (x[10] + x[17], 3 * y[8]),
        ];
        foreach (var (left, right) in balances)
            m.Equal(left, right);
        foreach (var (left, right) in limits)
            m.AtMost(left, right);
        m.EqualIf(y[5], x[15], 2 * x[16], bigM: 20);
        m.Minimize(122 + 5 * y[1] + 8 * y[2] + 6 * y[3] + 10 * y[4] + 6 * y[5] + 7 * y[6] + 4 * y[7] + 5 * y[8]
            + x[2] - 10 * x[3] + x[4] - 15 * x[5] - 40 * x[9] + 15 * x[10] + 15 * x[14] + 80 * x[17] - 65 * x[18] + 25 * x[19]
            - 60 * x[20] + 35 * x[21] - 80 * x[22] - 35 * x[25]);
    }

    public static void Haverly(HandModel m, double demand, double price)
    {
        var (a, b, px, py, cx, cy, sulphur) = (m.Var(500), m.Var(500), m.Var(500), m.Var(500), m.Var(500), m.Var(500), m.Var(3, min: 1));
        m.Equal(a + b, px + py);
        m.Equal(3 * a + b, sulphur * px + sulphur * py);
        m.AtMost(sulphur * px + 2 * cx, 2.5 * (px + cx));
        m.AtMost(sulphur * py + 2 * cy, 1.5 * (py + cy));
        m.AtMost(px + cx, demand);
        m.AtMost(py + cy, 200);
        m.Minimize(6 * a + price * b + 10 * (cx + cy) - 9 * (px + cx) - 15 * (py + cy));
    }

    /// <summary>The last column of the flows is the discharge.</summary>
    public static void Water(HandModel m)
    {
        var (wastes, units) = (WaterTreatment.Streams, WaterTreatment.Technologies);
        var fresh = Many(wastes.Length, s => Many(units.Length + 1, _ => m.Var(wastes[s].Water)));
        var passed = Many(units.Length, _ => Many(units.Length + 1, _ => m.Var(60)));
        var leaving = Many(units.Length, _ => Many(4, _ => m.Var(100)));
        Formula cost = 0;
        for (var s = 0; s < wastes.Length; s++)
            m.Equal(Sum(fresh[s]), wastes[s].Water);
        for (var j = 0; j < 4; j++)
            m.AtMost(LoadInto(units.Length, j), 30);
        for (var k = 0; k < units.Length; k++)
        {
            var (isOn, flow) = (m.Binary(), m.Var(60));
            m.Equal(flow, Sum(fresh.Select(row => row[k])) + Sum(passed.Select(row => row[k])));
            m.Equal(flow, Sum(passed[k]));
            m.AtMost(flow, 60 * isOn);
            m.AtMost(units[k].LeastFlow * isOn, flow);
            for (var j = 0; j < 4; j++)
            {
                var entering = m.Var(4);
                m.Equal(flow * entering, LoadInto(k, j));
                m.Equal(leaving[k][j], (1 - units[k].Removal[j]) * entering);
            }

            cost += 8000 * flow + units[k].Price * Pow(flow, 0.7);
        }

        m.Minimize(cost);

        Formula LoadInto(int k, int j) =>
            Sum(wastes.Select((waste, s) => waste.Ppm[j] * fresh[s][k])) + Sum(passed.Select((row, l) => row[k] * leaving[l][j]));
    }

    public static void Synheat(HandModel m)
    {
        const int Stages = Samples.Synheat.Stages;
        var data = new Synheat();
        var (hot, cold) = (data.Hot, data.Cold);
        var th = Many(hot.Length, i => Many(Stages + 1, k => m.Var(hot[i].Supply, k == 0 ? hot[i].Supply : hot[i].Target)));
        var tc = Many(cold.Length, j => Many(Stages + 1, k => m.Var(k == Stages ? cold[j].Supply : cold[j].Target, cold[j].Supply)));
        var duty = Many(hot.Length, i => Many(cold.Length, j => Many(Stages, _ => m.Var(Math.Min(HeatOf(hot[i]), HeatOf(cold[j]))))));
        Formula cost = 0;
        for (var i = 0; i < hot.Length; i++)
        {
            for (var k = 0; k < Stages; k++)
                m.Equal(hot[i].Flow * (th[i][k] - th[i][k + 1]), Sum(duty[i].Select(match => match[k])));
            Utility(hot[i], hot[i].Flow * (th[i][Stages] - hot[i].Target), th[i][Stages] - 320,
                hot[i].Target - 300, resistance: 2, price: 15);
        }

        for (var j = 0; j < cold.Length; j++)
        {
            for (var k = 0; k < Stages; k++)
                m.Equal(cold[j].Flow * (tc[j][k] - tc[j][k + 1]), Sum(duty.Select(match => match[j][k])));
            Utility(cold[j], cold[j].Flow * (cold[j].Target - tc[j][0]), 680 - tc[j][0], 680 - cold[j].Target, resistance: 1.2, price: 80);
            for (var i = 0; i < hot.Length; i++)
                Match(i, j);
        }

        m.Minimize(cost);

        void Match(int i, int j)
        {
            var approach = Many(Stages + 1, _ => m.Var(hot[i].Supply - cold[j].Supply, min: 10));
            var bigM = 10 + cold[j].Target - hot[i].Target;
            for (var k = 0; k < Stages; k++)
            {
                var isOn = Exchanger(duty[i][j][k], Math.Min(HeatOf(hot[i]), HeatOf(cold[j])),
                    approach[k], approach[k + 1], resistance: 2);
                m.AtMost(approach[k], th[i][k] - tc[j][k] + bigM * (1 - isOn));
                m.AtMost(approach[k + 1], th[i][k + 1] - tc[j][k + 1] + bigM * (1 - isOn));
            }
        }

        void Utility(HeatCarrier stream, Formula heat, Formula freeEnd, double fixedEnd, double resistance, double price)
        {
            var (load, approach) = (m.Var(HeatOf(stream)), m.Var(330, min: 10));
            m.Equal(load, heat);
            m.AtMost(approach, freeEnd);
            Exchanger(load, HeatOf(stream), approach, fixedEnd, resistance);
            cost += price * load;
        }

        Formula Exchanger(Formula heat, double most, Formula a, Formula b, double resistance)
        {
            var isOn = m.Binary();
            m.AtMost(heat, most * isOn);
            cost += 5500 * isOn + 150 * resistance * (heat * Pow(0.5 * (a * b * (a + b)), -1.0 / 3));
            return isOn;
        }

        static double HeatOf(HeatCarrier stream) => stream.Flow * Math.Abs(stream.Supply - stream.Target);
    }

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];
}
