package dev.polesmith.api;

/**
 * A filter's response at one frequency. For a filter that saturates, it is the response to small signals.
 *
 * @param magnitudeDb the gain, which is negative infinity at a zero
 * @param phaseDegrees above -180, and at most 180
 * @param groupDelaySamples the delay of a narrow band at this frequency
 */
public record Response(double magnitudeDb, double phaseDegrees, double groupDelaySamples) {}
