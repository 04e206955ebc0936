package dev.polesmith.spec;

import dev.polesmith.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stage's parameter: a number, a control, or an expression. */
public sealed interface Value {
    double at(Setting setting);

    /** The number with its unit, or the control's name, or the expression. */
    String show(Unit unit);

    double least();

    double most();

    Term term();

    /** Whether a control or an LFO moves it. */
    default boolean moves() {
        return !term().movers().isEmpty();
    }

    /** The setting on the way from one to another at which it has this value, or the other if it does not get so far. */
    default Setting toward(Setting from, Setting to, double value) {
        boolean rising = at(from) < value;
        double before = 0;
        double past = 1;
        for (int round = 0; round < Double.SIZE; round++) {
            double share = (before + past) / 2;
            boolean reached = (at(from.toward(to, share)) >= value) == rising;
            before = reached ? before : share;
            past = reached ? share : past;
        }
        return from.toward(to, past);
    }

    /** The end of a message on a value that is too low, or else too high: where an expression gets there. */
    default String reaching(boolean tooLow) {
        return "";
    }

    /** A number, and the constant term that knows where it comes from. Equal numbers are equal values. */
    record Fixed(double value, Term term) implements Value {
        public Fixed(double value) {
            this(value, Term.of(value));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Fixed that && Double.compare(value, that.value) == 0;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(value);
        }

        @Override
        public double at(Setting setting) {
            return value;
        }

        @Override
        public String show(Unit unit) {
            return unit.show(value);
        }

        @Override
        public double least() {
            return value;
        }

        @Override
        public double most() {
            return value;
        }
    }

    record Controlled(Control control) implements Value {
        @Override
        public double at(Setting setting) {
            return setting.of(control);
        }

        @Override
        public String show(Unit unit) {
            return "'" + Words.lowerCamel(control.name()) + "'";
        }

        @Override
        public double least() {
            return control.min();
        }

        @Override
        public double most() {
            return control.max();
        }

        @Override
        public Term term() {
            return new Term.Mover(control);
        }
    }

    /**
     * An expression that follows controls or the sample rate.
     *
     * @param name for the variable that holds it: the key under which it stands
     * @param unit that of its key
     */
    record Computed(String name, String text, Unit unit, Term term, Extreme lowest, Extreme highest) implements Value {
        @Override
        public boolean moves() {
            return !lowest.setting().values().isEmpty();
        }

        @Override
        public double at(Setting setting) {
            return term.at(setting);
        }

        @Override
        public String show(Unit ignored) {
            return "'" + text + "'";
        }

        @Override
        public double least() {
            return lowest.value();
        }

        @Override
        public double most() {
            return highest.value();
        }

        @Override
        public String reaching(boolean tooLow) {
            Extreme extreme = tooLow ? lowest : highest;
            return ": it is " + unit.show(extreme.value()) + extreme.where();
        }

        /** The settings at which it is least and most, while only these controls move. None if it follows none of them. */
        public List<Setting> extremes(Setting held, List<Control> moving) {
            List<Control> free = term.movers().stream().filter(moving::contains).toList();
            return free.isEmpty()
                    ? List.of()
                    : List.of(
                            ExtremeSearch.least(term, held, free, work -> {}).over(held),
                            ExtremeSearch.most(term, held, free, work -> {}).over(held));
        }
    }
}
