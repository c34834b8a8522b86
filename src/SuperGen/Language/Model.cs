namespace SuperGen;

/// <summary>The base of a <c>[Model]</c> class.</summary>
public abstract class Model : Block;
