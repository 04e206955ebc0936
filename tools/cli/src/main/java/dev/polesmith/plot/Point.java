package dev.polesmith.plot;

/** A point of a curve, in the units of its axes or of a picture. */
public record Point(double x, double y) {}
