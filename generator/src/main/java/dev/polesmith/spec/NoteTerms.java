package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the values of an instrument that may follow the note: numbers, expressions and tables. */
final class NoteTerms {
    /** In ms. A time that follows the note is held above 0, which a host may take for no envelope at all. */
    private static final double SHORTEST = 0.01;

    private final Names names;
    private final List<Control> controls;
    private final Messages messages;

    /** Where an expression names a control other than the one that it is the value of. */
    private final Map<Control, Place> borrowed = new LinkedHashMap<>();

    NoteTerms(Names names, List<Control> controls) {
        this.names = names;
        this.controls = controls;
        this.messages = names.messages();
    }

    /** A value that is settled as the note starts. A plain number is left to the last argument. */
    Optional<Term> ofNote(Node node, Unit unit, Range legal, Supplier<Optional<Double>> plain) {
        return read(node, unit, plain)
                .filter(term -> follows(term, List.of(), node.place()))
                .filter(term -> isWithin(term, legal, unit, node.place()));
    }

    /** The same, worked out for one note. */
    Optional<Double> at(Setting note, Node node, Unit unit, Range legal, Supplier<Optional<Double>> plain) {
        return read(node, unit, plain)
                .filter(term -> follows(term, List.of(), node.place()))
                .filter(term -> !term.followsTheRate()
                        || names.fixed(node, Optional.of(unit)).isPresent())
                .map(term -> term.at(note))
                .flatMap(value -> legal.holds(value)
                        ? Optional.of(value)
                        : messages.refuse(
                                node.place(),
                                "this is " + unit.show(value) + " in the note of "
                                        + Unit.HERTZ.show(note.of(Instrument.NOTE_PITCH)) + ", which is out of range",
                                keepWithin(legal, unit)));
    }

    /** A time in ms under a key. */
    Optional<Term> time(Fields fields, Key key, Range legal) {
        return fields.get(key)
                .flatMap(node -> ofNote(
                        node,
                        Unit.MILLISECONDS,
                        legal,
                        () -> fields.seconds(key, 1).map(seconds -> 1000 * seconds)))
                .map(time -> time instanceof Term.Constant || time.range().least() >= SHORTEST
                        ? time
                        : Operation.MAX.of(time, Term.of(SHORTEST)));
    }

    /** How far an envelope moves something. It may follow controls too. */
    Optional<Term> amount(Node node, Unit unit, Supplier<Optional<Double>> plain) {
        Optional<Term> amount = read(node, unit, plain)
                .filter(term -> follows(term, controls, node.place()))
                .filter(term -> isWithin(term, new Range(unit.least(), unit.most()), unit, node.place()));
        amount.ifPresent(term -> term.movers().forEach(other -> borrowed.putIfAbsent(other, node.place())));
        return amount;
    }

    /** What a note gives to a control. It may leave the control's range, since the filter clamps it, but not for good. */
    Optional<Term> value(Node node, Control control) {
        Range range = new Range(control.min(), control.max());
        boolean word = node instanceof Node.Scalar scalar && scalar.text().matches("\\p{L}.*");
        Optional<Term> value = (word
                        ? expression(node, control.unit())
                        : read(node, control.unit(), () -> number(node, control)))
                .filter(term -> follows(term, controls, node.place()))
                .flatMap(term -> names.bounds().most(term).value() < range.least()
                                || names.bounds().least(term).value() > range.most()
                        ? messages.refuse(
                                node.place(),
                                "this is never within the range of " + Words.quoted(control.name()),
                                keepWithin(range, control.unit()))
                        : Optional.of(term));
        value.stream()
                .flatMap(term -> term.movers().stream())
                .filter(other -> !other.equals(control))
                .forEach(other -> borrowed.putIfAbsent(other, node.place()));
        return value;
    }

    /** A plain number for a control. */
    Optional<Double> number(Node node, Control control) {
        return Quantities.within(
                node,
                control.unit(),
                control.min(),
                control.max(),
                "the control " + Words.quoted(control.name()),
                names);
    }

    /** Elsewhere, the name of a control that has an expression might mean its slider or its result. */
    void refuseOtherUses(Set<Control> given) {
        borrowed.forEach((control, place) -> {
            if (given.contains(control)) {
                messages.error(
                        place,
                        "the instrument gives " + Words.quoted(control.name())
                                + " a value of its own, so it cannot be used here",
                        "name that value under `let`, and use the name in both places");
            }
        });
    }

    private Optional<Term> read(Node node, Unit unit, Supplier<Optional<Double>> plain) {
        boolean nearMiss = node instanceof Node.Scalar word && word.text().matches("pitch|velocity");
        return node instanceof Node.Mapping || nearMiss || Quantities.isExpression(node, names)
                ? expression(node, unit)
                : plain.get().map(Term::of);
    }

    /** A control whose range is written in bare numbers is a weight for want of a unit, and so takes any. */
    private Optional<Term> expression(Node node, Unit unit) {
        return names.expression(node, Optional.of(unit))
                .filter(bound -> unit == Unit.WEIGHT || Quantities.suits(bound, node.place(), unit, messages))
                .map(Measured::term);
    }

    private boolean follows(Term term, List<Control> allowed, Place place) {
        Optional<Control> stranger = term.movers().stream()
                .filter(mover -> !Instrument.isOfTheNote(mover) && !allowed.contains(mover))
                .findFirst();
        stranger.ifPresent(mover -> messages.error(
                place,
                controls.contains(mover)
                        ? "this is settled as the note starts, so it cannot follow the control "
                                + Words.quoted(mover.name())
                        : Words.quoted(mover.name()) + " runs inside the filter, so the instrument cannot follow it",
                controls.contains(mover) ? "use numbers, `note-pitch` and `note-velocity`" : "use it in a stage"));
        return stranger.isEmpty();
    }

    private boolean isWithin(Term term, Range legal, Unit unit, Place place) {
        Optional<Extreme> beyond = Stream.of(
                        names.bounds().least(term), names.bounds().most(term))
                .filter(extreme -> !legal.holds(extreme.value()))
                .findFirst();
        beyond.ifPresent(extreme -> messages.error(
                place,
                "this is " + unit.show(extreme.value()) + extreme.where() + ", which is out of range",
                keepWithin(legal, unit) + (term instanceof Term.Constant ? "" : ", as with `min`, `max` or a table")));
        return beyond.isEmpty();
    }

    private static String keepWithin(Range legal, Unit unit) {
        return "keep it from " + unit.show(legal.least()) + " to " + unit.show(legal.most());
    }
}
