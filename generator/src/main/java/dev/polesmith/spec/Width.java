package dev.polesmith.spec;

/** The width of a band. The unit tells a Q from a bandwidth in hertz, from octaves and from a decay time. */
public record Width(Unit unit, Value value) {
    public static final Width DEFAULT = new Width(Unit.QUALITY, new Value.Fixed(Math.sqrt(0.5)));

    /** A ring has decayed once it has fallen by 60 dB, which is this much on a natural scale. */
    public static final double DECAYED = StrictMath.log(1000);

    public String describe() {
        return switch (unit) {
            case QUALITY -> "Q " + value.show(unit);
            case OCTAVES -> value.show(unit) + (value instanceof Value.Fixed ? " wide" : " octaves wide");
            case MILLISECONDS -> "decay " + value.show(unit);
            default -> "bandwidth " + value.show(unit);
        };
    }
}
