package dev.polesmith.spec;

import dev.polesmith.text.Words;

/** A stage's parameter: a number, or a control. */
public sealed interface Value {
    double at(Setting setting);

    /** The number with its unit, or the control's name. */
    String show(Unit unit);

    default double least() {
        return this instanceof Controlled controlled ? controlled.control().min() : ((Fixed) this).value();
    }

    default double most() {
        return this instanceof Controlled controlled ? controlled.control().max() : ((Fixed) this).value();
    }

    record Fixed(double value) implements Value {
        @Override
        public double at(Setting setting) {
            return value;
        }

        @Override
        public String show(Unit unit) {
            return unit.show(value);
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
    }
}
