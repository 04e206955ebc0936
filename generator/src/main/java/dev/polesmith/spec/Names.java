package dev.polesmith.spec;

import dev.polesmith.formula.Formula;
import dev.polesmith.formula.FormulaParser;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The names that an expression can see: those of {@code each} around it, of {@code let}, the controls, and the built-in ones. */
final class Names {
    private static final int MAX_DEFINITIONS = 100;
    /** Of operations and names inside each other, through all of {@code let}. */
    private static final int MAX_DEPTH = 200;

    /** What it costs to start on an expression, in operations. */
    private static final int READING = 500;

    private static final List<String> BUILT_IN = List.of("pi", "rate");

    private static final List<Control> OF_A_NOTE = List.of(Instrument.NOTE_PITCH, Instrument.NOTE_VELOCITY);

    private final Shared shared;
    private final OptionalDouble rate;
    private final Map<String, Cell> row;
    /** A definition may use the names of {@code each}, so each row has its own results. */
    private final Map<String, Optional<Measured>> defined = new HashMap<>();

    private final List<Node.Scalar> defining = new ArrayList<>();
    private boolean inNote;

    /** What a name of {@code each} stands for in one row. The node is read with the names outside that {@code each}. */
    record Cell(Node.Scalar name, Node node, Names outside) {
        /** What the node comes to. A number remembers its column. */
        Term holding(Term term) {
            return term instanceof Term.Constant number
                    ? number.inColumn(name.text().strip())
                    : term;
        }
    }

    /** What all the expressions of one spec have in common. */
    private static final class Shared {
        private final Messages messages;
        private final ControlTable controls;
        private final Map<String, Node.Entry> definitions;
        private final Bounds bounds;
        private final Set<String> used = new HashSet<>();
        private int depth;

        Shared(Messages messages, ControlTable controls, Map<String, Node.Entry> definitions) {
            this.messages = messages;
            this.controls = controls;
            this.definitions = definitions;
            this.bounds = new Bounds(messages);
        }
    }

    private Names(Shared shared, OptionalDouble rate, Map<String, Cell> row) {
        this.shared = shared;
        this.rate = rate;
        this.row = row;
    }

    /** For a number outside any spec. */
    static Names builtIn(Messages messages) {
        return of(new ControlTable(key -> Optional.empty(), Map.of(), messages), Optional.empty(), messages);
    }

    static Names of(ControlTable controls, Optional<Node> let, Messages messages) {
        List<Node.Entry> entries = ControlTable.entries(let, Key.LET, MAX_DEFINITIONS, messages);
        entries.stream()
                .map(Node.Entry::key)
                .filter(controls::names)
                .forEach(name -> messages.error(
                        name.place(),
                        name.found() + " is already the name of a control, an LFO or a follower",
                        "rename one of them"));
        return new Names(
                new Shared(messages, controls, Identifiers.declare(entries, "value", messages)),
                OptionalDouble.empty(),
                Map.of());
    }

    /** The same names in a spec that may have a fixed sample rate. */
    Names at(OptionalDouble fixed) {
        return new Names(shared, fixed, row);
    }

    /** These names and those of one row of {@code each}, which win. */
    Names with(List<Cell> cells) {
        Map<String, Cell> wider = new LinkedHashMap<>(row);
        cells.forEach(cell -> wider.put(Words.normal(cell.name().text()), cell));
        return new Names(shared, rate, wider);
    }

    /** These names and those of a note. */
    Names inNote() {
        Names names = new Names(shared, rate, row);
        names.inNote = true;
        return names;
    }

    /** The names at the top of the spec. */
    Names outermost() {
        return row.isEmpty() ? this : new Names(shared, rate, Map.of());
    }

    Messages messages() {
        return shared.messages;
    }

    ControlTable controls() {
        return shared.controls;
    }

    Bounds bounds() {
        return shared.bounds;
    }

    Term rate() {
        return rate.isPresent() ? Term.of(rate.getAsDouble()) : new Term.SampleRate();
    }

    /** The cell of {@code each} that the node names, if it is just that name. */
    Optional<Cell> cell(Node node) {
        return Optional.ofNullable(node instanceof Node.Scalar name ? row.get(key(name.text())) : null);
    }

    /** Whether the node is just the name of a control or an LFO, and no subtraction that is spelt alike. */
    boolean isControl(Node node) {
        if (!(node instanceof Node.Scalar name) || cell(node).isPresent() || !shared.controls.names(node)) {
            return false;
        }
        String text = name.text().strip();
        String declared = spelling(text).orElse("").strip();
        boolean joined = text.equals(declared) || (declared.matches(".*[-_ ].*") && !text.contains(" "));
        return !text.contains("-") || joined || !knows(text.split("-", 2)[0].strip());
    }

    private static String key(String name) {
        return name.startsWith("-") ? name : Words.normal(name);
    }

    boolean knows(String name) {
        return spelling(name).isPresent()
                || BUILT_IN.contains(key(name))
                || Pitches.note(name).isPresent();
    }

    /** How a name was declared, if it was. */
    Optional<String> spelling(String name) {
        String key = key(name);
        return Optional.ofNullable(row.get(key))
                .map(Cell::name)
                .or(() -> Optional.ofNullable(shared.definitions.get(key)).map(Node.Entry::key))
                .map(Node.Scalar::text)
                .or(() -> shared.controls.spelling(key))
                .or(() -> ofNote(key).map(Control::name));
    }

    private static Optional<Control> ofNote(String key) {
        return OF_A_NOTE.stream().filter(name -> key(name.name()).equals(key)).findFirst();
    }

    private Optional<Measured> ofNote(Control name, Place place) {
        Term term = new Term.Mover(name);
        return inNote
                ? Optional.of(name.unit() == Unit.HERTZ ? Measured.in(Unit.HERTZ, term) : Measured.bare(term))
                : messages()
                        .refuse(
                                place,
                                Words.quoted(name.name()) + " is known only under `instrument`",
                                "use a control here, and give it the value there, as in `instrument: {controls: {freq: "
                                        + name.name() + "}}`");
    }

    /** An expression or a table. */
    Optional<Measured> expression(Node node, Optional<Unit> wanted) {
        if (node instanceof Node.Mapping table) {
            return deeper(node.place(), () -> new TableReader(table, this, wanted).read());
        }
        if (!(node instanceof Node.Scalar scalar) || node.isBlank()) {
            return messages()
                    .refuse(
                            node.place(),
                            "expected a number or an expression, but found " + node.found(),
                            "write it like `440` or `2 * pitch`");
        }
        if (!bounds().afford(READING + 20 * Math.min(scalar.text().length(), FormulaParser.MAX_LENGTH), node.place())) {
            return Optional.empty();
        }
        return FormulaParser.parse(scalar, this::spelling, messages()).flatMap(formula -> bind(formula, wanted));
    }

    /** The meaning of a formula, or of a part of one. */
    Optional<Measured> bind(Formula formula, Optional<Unit> wanted) {
        return new FormulaBinder(this, wanted).bind(formula).map(bound -> bound.shown(formula.text(this::shown)));
    }

    /** A name of {@code each} is shown as the number or the control that it stands for. */
    private String shown(String name) {
        Cell cell = row.get(key(name));
        String item = cell != null && cell.node() instanceof Node.Scalar scalar
                ? scalar.text().strip()
                : "";
        if (item.matches("[\\d.]{1,30}(e-?\\d+)?")) {
            return Numbers.brief(Double.parseDouble(item));
        }
        if (item.matches("-?[\\d.]{1,12}( ?[A-Za-z%]{1,7})?")) {
            return item.startsWith("-") ? "(" + item + ")" : item;
        }
        return spelling(name)
                .map(Words::asciiCamel)
                .map(Words::lowerCamel)
                .orElse(name.replace('\u266f', '#').replace('\u266d', 'b'));
    }

    /** An expression that must come to one number. */
    Optional<Measured> fixed(Node node, Optional<Unit> wanted) {
        return expression(node, wanted).flatMap(bound -> {
            if (bound.term() instanceof Term.Constant) {
                return Optional.of(bound);
            }
            List<Control> movers = bound.term().movers();
            return movers.isEmpty()
                    ? messages()
                            .refuse(
                                    node.place(),
                                    "this must be a fixed number, but it follows the sample rate",
                                    "add " + Key.SAMPLE_RATE.example() + " at the top of the spec, or give a number")
                    : messages()
                            .refuse(
                                    node.place(),
                                    "this must be a fixed number, but it follows "
                                            + Words.quoted(movers.get(0).name()),
                                    "give a number, or an expression without controls");
        });
    }

    /** Runs a step that lies inside another. */
    Optional<Measured> deeper(Place place, Supplier<Optional<Measured>> step) {
        if (shared.depth == MAX_DEPTH) {
            return messages()
                    .refuse(
                            place,
                            "with its names written out, this expression is nested deeper than " + MAX_DEPTH
                                    + " levels",
                            "use fewer names that build on each other");
        }
        shared.depth++;
        Optional<Measured> result = messages().isFull() ? Optional.empty() : step.get();
        shared.depth--;
        return result;
    }

    Optional<Measured> meaning(Formula.Name name) {
        String key = key(name.text());
        Cell cell = row.get(key);
        Node.Entry definition = shared.definitions.get(key);
        if (cell != null) {
            return cell.outside()
                    .expression(cell.node(), Optional.empty())
                    .map(bound -> bound.with(cell.holding(bound.term())));
        }
        if (definition != null) {
            return define(definition, name.place());
        }
        if (shared.controls.spelling(key).isPresent()) {
            return shared.controls.inExpression(new Node.Scalar(name.place(), name.text()), outermost());
        }
        if (ofNote(key).isPresent()) {
            return ofNote(ofNote(key).get(), name.place());
        }
        if (BUILT_IN.contains(key)) {
            return Optional.of(key.equals("pi") ? Measured.bare(Term.of(Math.PI)) : Measured.in(Unit.HERTZ, rate()));
        }
        return Pitches.note(name.text())
                .map(hertz -> Measured.in(Unit.HERTZ, Term.of(hertz)))
                .or(() -> messages()
                        .refuse(
                                name.place(),
                                "unknown name " + Words.quoted(name.text()),
                                suggestion(name).orElse("declare it under `controls`, `let` or `each`")));
    }

    /** The cure for an unknown name, if it is near a known one. It may be the first word of the name that was meant. */
    Optional<String> suggestion(Formula.Name name) {
        String word = name.text();
        if (Spelled.find(word, List.of(BuiltIn.values())).isPresent()) {
            return Optional.of("write it with brackets, as in " + Words.quoted(word + "(x)"));
        }
        if (inNote && List.of("note", "pitch", "velocity").contains(key(word))) {
            return Optional.of("did you mean `note-pitch` or `note-velocity`?");
        }
        List<String> known = new ArrayList<>(shared.controls.spellings());
        row.values().forEach(cell -> known.add(cell.name().text()));
        shared.definitions.values().forEach(entry -> known.add(entry.key().text()));
        known.addAll(BUILT_IN);
        return Words.nearest(word, known)
                .or(() -> Optional.of(Words.capitalised(word)).filter(this::knows))
                .map(near -> "did you mean " + Words.quoted(near) + "?");
    }

    private Optional<Measured> define(Node.Entry entry, Place use) {
        Node.Scalar name = entry.key();
        String key = key(name.text());
        shared.used.add(key);
        if (defining.contains(name)) {
            List<String> circle = Stream.concat(defining.stream().skip(defining.indexOf(name) + 1), Stream.of(name))
                    .map(Node::found)
                    .toList();
            return messages()
                    .refuse(
                            use,
                            name.found() + " is defined by itself: it needs " + String.join(", which needs ", circle),
                            "define one of them without the others");
        }
        if (!defined.containsKey(key)) {
            defining.add(name);
            Optional<Measured> known = expression(entry.value(), Optional.empty())
                    .map(bound -> bound.term() instanceof Term.Constant number
                            ? bound.with(number.named(name.text().strip()))
                            : bound.with(new Term.Named(name.text().strip(), bound.text(), bound.term())));
            defining.remove(defining.size() - 1);
            defined.put(key, known);
        }
        return defined.getOrDefault(key, Optional.empty());
    }

    /** Checks the definitions that nothing has used. Call it last. */
    void finish() {
        if (messages().hasErrors()) {
            return;
        }
        List<Node.Entry> unused = shared.definitions.values().stream()
                .filter(entry -> !shared.used.contains(key(entry.key().text())))
                .toList();
        unused.forEach(entry -> define(entry, entry.key().place()));
        if (!messages().hasErrors()) {
            unused.forEach(entry -> messages()
                    .warning(
                            entry.key().place(),
                            "nothing uses " + entry.key().found(),
                            "name it in a stage, or remove it"));
        }
    }
}
