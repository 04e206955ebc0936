package dev.polesmith.kernel;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named value. Two variables are the same only if they are the same object; targets make their names distinct. */
public final class Var implements Expr {
    /** The rate at which the host runs. */
    public static final Var SAMPLE_RATE = new Var("sampleRate", "", Rate.SETUP);

    private final String name;
    private final String tag;
    private final Rate rate;
    private final double constant;
    private final int round;
    private final boolean sound;
    private final @Nullable Expr definition;
    private final @Nullable Expr remainder;
    private final Interval interval;

    /** The tag tells this variable from others of its name: usually the number of its section. */
    public Var(String name, String tag, Rate rate) {
        this(name, tag, rate, 0, false, null, null);
    }

    private Var(
            String name,
            String tag,
            Rate rate,
            int round,
            boolean sound,
            @Nullable Expr definition,
            @Nullable Expr remainder) {
        this.remainder = remainder;
        this.definition = definition;
        this.interval = definition == null || sound || rate == Rate.LOOP ? Interval.ALL : Interval.of(definition);
        this.sound = sound;
        this.name = name;
        this.tag = tag;
        this.rate = rate;
        this.constant = definition != null && rate == Rate.CONSTANT ? definition.constant() : Double.NaN;
        this.round = round;
    }

    /** A variable that carries sound. */
    public static Var sound(String name, String tag) {
        return new Var(name, tag, Rate.AUDIO, 0, true, null, null);
    }

    /** A variable that is to hold the value. */
    static Var holding(String name, String tag, Expr value) {
        return new Var(name, tag, value.rate(), 0, value.isSound(), value, null);
    }

    /** A variable that is to hold a control or an LFO, of which 32 bits lose the remainder. */
    static Var holding(String name, String tag, TwoFloats value) {
        return new Var(name, tag, value.high().rate(), 0, false, value.high(), value.low());
    }

    public String name() {
        return name;
    }

    /** The value that it was made to hold, or else itself. */
    public Expr definition() {
        return definition == null ? this : definition;
    }

    /** What 32 bits lose of a control or an LFO. It is empty for what is worked out from them. */
    Optional<Expr> remainder() {
        return Optional.ofNullable(remainder);
    }

    Interval interval() {
        return interval;
    }

    /** The round of a solver that this belongs to, or 0. Each round may use the last one's names again. */
    public int round() {
        return round;
    }

    /** A variable of one round of a solver. Its section's tag becomes part of its name. */
    static Var inRound(String name, String tag, int round) {
        return new Var(joined(name, tag), "Round_" + round, Rate.LOOP, round, false, null, null);
    }

    /** The name with its tag. */
    public String fullName() {
        return joined(name, tag);
    }

    private static String joined(String name, String tag) {
        boolean digitsMeet =
                !tag.isEmpty() && Character.isDigit(tag.charAt(0)) && Character.isDigit(name.charAt(name.length() - 1));
        return name + (digitsMeet ? "_" : "") + tag;
    }

    @Override
    public Rate rate() {
        return rate;
    }

    @Override
    public boolean isSound() {
        return sound;
    }

    @Override
    public double constant() {
        return constant;
    }

    @Override
    public Stream<Var> variables() {
        return Stream.of(this);
    }

    @Override
    public String toString() {
        return fullName();
    }
}
