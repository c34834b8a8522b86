using System.Numerics;

namespace SuperGen.Tests.Units;

/// <summary>An exact rational number, so that the oracle has no tolerance for any units to upset.</summary>
internal readonly record struct Fraction
{
    private readonly BigInteger top;
    private readonly BigInteger bottom;

    private Fraction(BigInteger top, BigInteger bottom)
    {
        var common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (this.top, this.bottom) = (top / common, bottom / common);
    }

    public int Sign => top.Sign;

    public static implicit operator Fraction(double value)
    {
        var exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        var digits = new BigInteger(Math.ScaleB(value, -exponent));
        return exponent >= 0 ? new(digits << exponent, 1) : new(digits, BigInteger.One << -exponent);
    }

    public static Fraction operator +(Fraction a, Fraction b) => b.Sign == 0 ? a : new(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);

    public static Fraction operator -(Fraction a, Fraction b) => b.Sign == 0 ? a : new(a.top * b.bottom - b.top * a.bottom, a.bottom * b.bottom);

    public static Fraction operator *(Fraction a, Fraction b) => new(a.top * b.top, a.bottom * b.bottom);

    public static Fraction operator /(Fraction a, Fraction b) => new(a.top * b.bottom, a.bottom * b.top);

    public double ToDouble()
    {
        var shift = (int)(64 + bottom.GetBitLength() - BigInteger.Abs(top).GetBitLength());
        return Math.ScaleB((double)((top << shift) / bottom), -shift);
    }
}
