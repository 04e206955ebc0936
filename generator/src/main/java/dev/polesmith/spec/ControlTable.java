package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A spec's controls, LFOs and followers. Each is read when it is first used. One that stands alone under a key has that key's
 * unit, and any other the unit in which its range is written.
 */
final class ControlTable {
    private static final int MAX_CONTROLS = 100;

    private final Messages messages;
    private final Map<String, Node.Entry> declared;
    private final List<Node.Entry> lfoEntries;
    private final List<Node.Entry> followerEntries;
    private final List<Lfo> lfos = new ArrayList<>();
    private final List<Follower> followers = new ArrayList<>();
    private final List<Place> spreads = new ArrayList<>();
    private final Map<String, Use> uses = new HashMap<>();

    /** The first place at which each control stands alone, as far as this reading or an earlier one has found it. */
    private final Map<String, Alone> alone;

    private final Set<String> reading = new HashSet<>();
    private final List<Node.Entry> idle = new ArrayList<>();

    /** A control that stands alone under a key of this unit. */
    record Alone(Unit unit, Place place) {}

    /** The control is empty if it is declared wrongly. It is settled if the key under which it stands alone was known, and has a unit if its range is written with one. */
    private record Use(Optional<Control> control, boolean settled, Optional<Unit> unit) {}

    /** The function gives the sections of the spec. */
    ControlTable(Function<Key, Optional<Node>> sections, Map<String, Alone> known, Messages messages) {
        this.messages = messages;
        this.alone = new HashMap<>(known);
        List<Node.Entry> entries =
                new ArrayList<>(entries(sections.apply(Key.CONTROLS), Key.CONTROLS, MAX_CONTROLS, messages));
        lfoEntries = entries(sections.apply(Key.LFOS), Key.LFOS, MAX_CONTROLS, messages);
        followerEntries = entries(sections.apply(Key.FOLLOWERS), Key.FOLLOWERS, MAX_CONTROLS, messages);
        entries.addAll(lfoEntries);
        entries.addAll(followerEntries);
        declared = Identifiers.declare(entries, "control", messages);
    }

    /** The entries of a section whose keys are names of the user's. */
    static List<Node.Entry> entries(Optional<Node> section, Key key, int most, Messages messages) {
        if (section.filter(node -> !node.isBlank()).isEmpty()) {
            return List.of();
        }
        Node node = section.get();
        if (node instanceof Node.Mapping mapping && mapping.entries().size() <= most) {
            return mapping.entries();
        }
        messages.error(
                node.place(),
                "expected up to " + most + " " + (key.word().endsWith("s") ? key.word() : "values")
                        + " by name, but found " + (node instanceof Node.Mapping ? "more" : node.found()),
                "write them like " + key.example());
        return List.of();
    }

    /** If an expression used a control before its unit was known, what another reading of the spec should start with. */
    Optional<Map<String, Alone>> hindsight() {
        return alone.keySet().stream().map(uses::get).anyMatch(use -> use != null && !use.settled())
                ? Optional.of(Map.copyOf(alone))
                : Optional.empty();
    }

    /** The LFOs that have been used. */
    List<Lfo> lfos() {
        return List.copyOf(lfos);
    }

    /** The followers that have been used. */
    List<Follower> followers() {
        return List.copyOf(followers);
    }

    /** Notes where an LFO is given a spread. */
    void spreadAt(Place place) {
        spreads.add(place);
    }

    List<Place> spreads() {
        return List.copyOf(spreads);
    }

    /** How the name with this normal form was declared. */
    Optional<String> spelling(String key) {
        return Optional.ofNullable(declared.get(key)).map(entry -> entry.key().text());
    }

    List<String> spellings() {
        return declared.values().stream().map(entry -> entry.key().text()).toList();
    }

    /** "an LFO" or "a follower", if the name is that of one. */
    Optional<String> modulator(String name) {
        Node.Entry entry = declared.get(Words.normal(name));
        return lfoEntries.stream().anyMatch(lfo -> lfo.equals(entry))
                ? Optional.of("an LFO")
                : followerEntries.stream().anyMatch(follower -> follower.equals(entry))
                        ? Optional.of("a follower")
                        : Optional.empty();
    }

    /** A value that may follow controls, but no LFO or follower. The subject names it in the refusal. */
    Optional<Value> unmodulated(Key key, Node node, Unit unit, String subject, Names names) {
        Function<String, Optional<Value>> refusal =
                kind -> messages.refuse(node.place(), subject + " cannot be " + kind, "give a number or a control");
        Optional<String> named =
                node instanceof Node.Scalar name && names(name) ? modulator(name.text()) : Optional.empty();
        if (named.isPresent()) {
            return refusal.apply(named.get());
        }
        return new ValueReader(names).read(key, node, unit).flatMap(value -> {
            List<Control> movers = value.term().movers();
            return lfos.stream().map(Lfo::control).anyMatch(movers::contains)
                    ? refusal.apply("an LFO")
                    : followers.stream().map(Follower::control).anyMatch(movers::contains)
                            ? refusal.apply("a follower")
                            : Optional.of(value);
        });
    }

    /** What a name stands for, where that is more than a control in the unit of its key: a follower, or an LFO whose ends move. */
    Optional<Term> derived(Control control) {
        return followers.stream().map(Follower::control).anyMatch(control::equals)
                ? Optional.of(new Term.Mover(control))
                : lfos.stream()
                        .filter(lfo -> lfo.control().equals(control))
                        .flatMap(lfo -> lfo.ends().stream())
                        .<Term>map(Lfo.Ends::value)
                        .findFirst();
    }

    boolean names(Node node) {
        return node instanceof Node.Scalar scalar && declared.containsKey(key(scalar));
    }

    private static String key(Node.Scalar name) {
        return name.text().startsWith("-") ? name.text() : Words.normal(name.text());
    }

    /** The declared control that stands alone under a key, or empty if it is wrongly declared or used in another unit. */
    Optional<Control> use(Node.Scalar name, Unit unit, Names names) {
        if (followerEntries.contains(Objects.requireNonNull(declared.get(key(name))))) {
            return control(name, names);
        }
        Alone first = alone.computeIfAbsent(key(name), key -> new Alone(unit, name.place()));
        if (first.unit() != unit) {
            return messages.refuse(
                    name.place(),
                    "the control " + name.found() + " is " + unit.noun() + " here, but "
                            + first.unit().noun() + " on line " + first.place().line(),
                    "declare a control for each use");
        }
        return control(name, names);
    }

    /** A declared control as a part of an expression, where it has a unit only if its range is written with one. */
    Optional<Measured> inExpression(Node.Scalar name, Names names) {
        return control(name, names).map(control -> {
            Term term = derived(control).orElse(new Term.Mover(control));
            return Objects.requireNonNull(uses.get(key(name)))
                    .unit()
                    .map(unit -> Measured.in(unit, term))
                    .orElse(Measured.bare(term));
        });
    }

    private Optional<Control> control(Node.Scalar name, Names names) {
        String key = key(name);
        Use use = uses.get(key);
        if (use != null) {
            return use.control();
        }
        if (!reading.add(key)) {
            return messages.refuse(name.place(), name.found() + " is defined by itself", "give a number");
        }
        Node.Entry entry = Objects.requireNonNull(declared.get(key));
        Alone first = alone.get(key);
        Optional<Unit> written = writtenUnit(entry, names);
        Unit unit = first != null ? first.unit() : written.orElse(Unit.WEIGHT);
        // A part of an expression may lie outside its unit's range, as a detuning below 0 Hz does.
        Function<Node, Optional<Double>> number = node -> first != null
                ? Quantities.read(node, unit, names)
                : Quantities.within(node, unit, Unit.WEIGHT.least(), Unit.WEIGHT.most(), "a control", names);
        Optional<Control> control;
        if (lfoEntries.contains(entry)) {
            Optional<Lfo> lfo = LfoReader.read(
                    entry, unit, names, (end, node) -> end(end, node, unit, first != null, names, number));
            lfo.ifPresent(lfos::add);
            control = lfo.map(Lfo::control);
        } else if (followerEntries.contains(entry)) {
            Optional<Follower> follower = Follower.read(entry, names);
            follower.ifPresent(followers::add);
            control = follower.map(Follower::control);
        } else {
            control = read(entry, unit, names, number);
        }
        uses.put(key, new Use(control, first != null, written.map(any -> unit)));
        return control;
    }

    /** An end of an LFO's range. If the LFO stands alone under a key, the end is read as if it stood there. */
    private static Optional<Value> end(
            Key key, Node node, Unit unit, boolean alone, Names names, Function<Node, Optional<Double>> number) {
        ValueReader values = new ValueReader(names);
        if (alone) {
            return values.read(key, node, unit);
        }
        return node instanceof Node.Mapping || Quantities.isExpression(node, names)
                ? names.expression(node, Optional.of(unit))
                        .filter(bound -> Quantities.suits(bound, node.place(), unit, names.messages()))
                        .map(bound -> values.of(key.word(), bound.text(), unit, bound.term()))
                : number.apply(node).map(Value.Fixed::new);
    }

    /** All controls in the order written. Call it after the stages have been read. */
    List<Control> finish(Names names) {
        boolean stagesWereRead = !messages.hasErrors();
        List<Control> controls = new ArrayList<>();
        declared.forEach((key, entry) -> {
            Use use = uses.get(key);
            boolean follows = followerEntries.contains(entry);
            if (use == null && stagesWereRead) {
                idle.add(entry);
            }
            if (!lfoEntries.contains(entry) && !follows) {
                control(entry.key(), names).ifPresent(controls::add);
            }
        });
        return List.copyOf(controls);
    }

    /** Warns of what neither the stages nor the instrument's expressions use. */
    void warnOfUnused(Instrument instrument) {
        for (Node.Entry entry : idle) {
            Use use = uses.get(key(entry.key()));
            if (use == null || use.control().filter(instrument::reads).isEmpty()) {
                messages.warning(
                        entry.key().place(),
                        "no stage uses the "
                                + modulator(entry.key().text())
                                        .map(kind -> kind.split(" ", 2)[1])
                                        .orElse("control") + " " + entry.key().found(),
                        "name it in a stage, as in `cutoff: " + (followerEntries.contains(entry) ? "300 + 3000 * " : "")
                                + entry.key().text() + "`, or remove it");
            }
        }
    }

    private Optional<Unit> writtenUnit(Node.Entry entry, Names names) {
        List<Node.Entry> fields = entry.value() instanceof Node.Mapping mapping ? mapping.entries() : List.of();
        return fields.stream()
                .filter(field -> Spelled.find(field.key().text(), List.of(Key.DEFAULT, Key.MIN, Key.MAX))
                        .isPresent())
                .map(Node.Entry::value)
                // A control that is an end of an LFO takes its unit from the LFO, where that has one from its key.
                .filter(node -> !(names.isControl(node) && alone.containsKey(key(entry.key()))))
                .flatMap(node -> (Quantities.isExpression(node, names)
                                ? names.expression(node, Optional.empty()).flatMap(Measured::unit)
                                : Quantities.unitOf(node))
                        .stream())
                .map(unit -> unit == Measured.PLAIN ? Unit.WEIGHT : unit)
                .findFirst();
    }

    private Optional<Control> read(Node.Entry entry, Unit unit, Names names, Function<Node, Optional<Double>> reader) {
        if (!(entry.value() instanceof Node.Mapping mapping)) {
            return messages.refuse(
                    entry.value().place(),
                    "expected a default and a range, but found " + entry.value().found(),
                    "write it like `{default: 1000, min: 20, max: 18000}`");
        }
        Fields fields = new Fields(
                mapping, KeyGroup.CONTROL.table(), "the control " + entry.key().found(), names);
        Function<Key, Optional<Double>> number = key -> fields.required(key).flatMap(reader);
        Optional<Double> initial = number.apply(Key.DEFAULT);
        Optional<Double> min = number.apply(Key.MIN);
        Optional<Double> max = number.apply(Key.MAX);
        boolean audio = fields.is(Key.RATE, Word.AUDIO);
        double smooth = fields.get(Key.SMOOTH)
                .filter(node -> !isNone(node))
                .flatMap(node -> fields.seconds(Key.SMOOTH, 1))
                .orElse(0.0);
        if (initial.isEmpty() || min.isEmpty() || max.isEmpty()) {
            return Optional.empty();
        }
        String range = unit.show(min.get()) + " to " + unit.show(max.get());
        if (min.get() >= max.get()) {
            return messages.refuse(fields.place(Key.MIN), "the range " + range + " is empty", "put `min` below `max`");
        }
        if (initial.get() < min.get() || initial.get() > max.get()) {
            return messages.refuse(
                    fields.place(Key.DEFAULT),
                    "the default " + unit.show(initial.get()) + " is outside the range " + range,
                    "move the default, or widen the range");
        }
        return Optional.of(
                new Control(entry.key().text().strip(), unit, initial.get(), min.get(), max.get(), audio, smooth));
    }

    private static boolean isNone(Node node) {
        return node instanceof Node.Scalar word && Word.NONE.matches(word.text());
    }
}
