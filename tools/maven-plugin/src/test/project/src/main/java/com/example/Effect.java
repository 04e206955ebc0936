package com.example;

/** The user's own view of a filter. */
public interface Effect {
    double magnitudeAt(double hz);
}
