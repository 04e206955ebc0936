package dev.polesmith.spec;

import dev.polesmith.source.Place;

/** One item of a chain. The place is that of its order, or else of its type. */
public record Stage(Place place, StageType type, Structure structure, Filter filter) {}
