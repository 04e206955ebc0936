package dev.polesmith.kernel;

/** Gives a variable its value. */
public record Equation(Var variable, Expr value) {}
