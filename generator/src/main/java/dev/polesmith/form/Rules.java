package dev.polesmith.form;

import java.util.List;

/**
 * What the planner knows of a host.
 *
 * @param forms its native rules, fastest first
 * @param tapError the relative error with which it holds the taps of a convolution
 * @param settles whether its code can start settled on a constant input
 */
public record Rules(Precision precision, List<Form> forms, double tapError, boolean settles) {}
