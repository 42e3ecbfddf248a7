namespace Svd.Model;

/// <summary>An interrupt.</summary>
/// <param name="Name">The data sheet's name.</param>
/// <param name="Number">The number that the interrupt controller knows it by.</param>
/// <param name="Description">The description, on one line.</param>
public sealed record InterruptLine(string Name, int Number, string? Description);
