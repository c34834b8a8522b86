// Strip packing with two more rules: boxes 1 and 3 lie side by side, and boxes 2 and 3 one behind the other.
// A model is a class, so a variant derives from it and adds members.
//
// Data: Pyomo's examples/gdp/strip_packing (BSD-3-Clause). Its tests give 13.
using SuperGen;

namespace Samples;

[Model]
public partial class StripWithLogic() : Strip(10, [(6, 6), (8, 3), (5, 4), (3, 2)])
{
    [Disjunction] Constraint SideBySide => Y[1] + Boxes[1].Width <= Y[3] || Y[3] + Boxes[3].Width <= Y[1];
    [Disjunction] Constraint InLine => X[2] + Boxes[2].Length <= X[3] || X[3] + Boxes[3].Length <= X[2];
}
