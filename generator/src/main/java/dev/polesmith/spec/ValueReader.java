package dev.polesmith.spec;

import dev.polesmith.formula.Formula;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.Optional;

/** Reads what stands under a key that can be played: a number, a control, an expression or a table. */
record ValueReader(Names names) {
    /** A number is checked against its unit's range, and so is every value that an expression can reach. */
    Optional<Value> read(Key key, Node node, Unit unit) {
        Optional<Names.Cell> cell = names.cell(node);
        if (cell.isPresent()) {
            return new ValueReader(cell.get().outside())
                    .read(key, cell.get().node(), unit)
                    .map(value -> value instanceof Value.Fixed fixed
                            ? new Value.Fixed(fixed.value(), cell.get().holding(fixed.term()))
                            : value);
        }
        if (names.isControl(node)) {
            return names.controls()
                    .use((Node.Scalar) node, unit, names.outermost())
                    .flatMap(control -> names.controls()
                            .derived(control)
                            .map(term -> value(
                                    key.word(),
                                    node.place(),
                                    Measured.bare(term)
                                            .shown(Words.lowerCamel(
                                                    term instanceof Term.Named named ? named.name() : control.name())),
                                    unit))
                            .orElse(Optional.of(new Value.Controlled(control))));
        }
        if (node instanceof Node.Scalar word
                && word.text().matches("\\p{L}[\\p{L}\\d_]*+")
                && !names.knows(word.text())) {
            return names.messages()
                    .refuse(
                            node.place(),
                            "unknown control " + node.found(),
                            names.suggestion(new Formula.Name(node.place(), word.text()))
                                    .orElse(
                                            "write " + unit.noun() + " like " + unit.examples()
                                                    + ", or declare the name under `controls` with `default`, `min` and `max`"));
        }
        if (!(node instanceof Node.Mapping) && !Quantities.isExpression(node, names)) {
            return Quantities.read(node, unit, names).map(Value.Fixed::new);
        }
        return names.expression(node, Optional.of(unit)).flatMap(bound -> value(key.word(), node.place(), bound, unit));
    }

    /** The value of a bound expression, under a name for its variable. */
    Optional<Value> value(String name, Place place, Measured bound, Unit unit) {
        if (!Quantities.suits(bound, place, unit, names.messages())) {
            return Optional.empty();
        }
        Value value = of(name, bound.text(), unit, bound.term());
        boolean held = unit == Unit.HERTZ && !bound.term().movers().isEmpty();
        boolean tooLow = (held ? value.most() : value.least()) < unit.least() - 1e-9 * Math.abs(unit.least());
        if (tooLow || (!held && value.most() > unit.most())) {
            Extreme extreme = tooLow && !held
                    ? names.bounds().least(bound.term())
                    : names.bounds().most(bound.term());
            return names.messages()
                    .refuse(
                            place,
                            "this is " + (held ? "at most " : "") + unit.show(extreme.value()) + extreme.where()
                                    + ", which is out of range for " + unit.noun(),
                            "keep it from " + unit.show(unit.least()) + " to " + unit.show(unit.most())
                                    + Bounds.narrowing(extreme));
        }
        return Optional.of(
                held && bound.term().range().least() < unit.least()
                        ? of(name, bound.text(), unit, Operation.MAX.of(bound.term(), Term.of(unit.least())))
                        : value);
    }

    /** The value of a term that is known to have a result at every setting. */
    Value of(String name, String text, Unit unit, Term term) {
        return term instanceof Term.Constant fixed
                ? new Value.Fixed(fixed.value(), fixed.named(name))
                : new Value.Computed(
                        name,
                        text,
                        unit,
                        term,
                        names.bounds().least(term),
                        names.bounds().most(term));
    }
}
