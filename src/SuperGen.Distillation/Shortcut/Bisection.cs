namespace SuperGen.Distillation;

internal static class Bisection
{
    /// <summary>Where a rising function passes 0, to the last digit. It is never asked at either end, where it may have a pole.</summary>
    public static double Root(Func<double, double> rising, double low, double high)
    {
        var middle = (low + high) / 2;
        while (low < middle && middle < high)
        {
            (low, high) = rising(middle) < 0 ? (middle, high) : (low, middle);
            middle = (low + high) / 2;
        }

        return middle;
    }
}
