package dev.polesmith.spec;

/** The width of a band. The unit tells a Q from a bandwidth in hertz and from octaves. */
public record Width(Unit unit, Value value) {
    public static final Width DEFAULT = new Width(Unit.QUALITY, new Value.Fixed(Math.sqrt(0.5)));

    public String describe() {
        return switch (unit) {
            case QUALITY -> "Q " + value.show(unit);
            case OCTAVES -> value.show(unit) + (value instanceof Value.Fixed ? " wide" : " octaves wide");
            default -> "bandwidth " + value.show(unit);
        };
    }
}
