package dev.polesmith.target.java;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.plan.CompiledRules;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.source.Messages;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.Flag;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.TakenNames;
import dev.polesmith.target.Target;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a class that needs only the JDK, at source level 8. */
public final class JavaTarget implements Target {
    /** The template's own fields and locals, and the package that a variable would hide. */
    private static final Set<String> TEMPLATE_NAMES = Set.of(
            "i",
            "count",
            "retuneDue",
            "channel",
            "channels",
            "controlsChanged",
            "substep",
            "round",
            "inputs",
            "outputs",
            "start",
            "stateFloor",
            "java");

    private final Set<String> taken = TakenNames.of(JavaTarget.class);

    /** A control as the template needs it. {@code buffer} is empty at control rate. */
    public record Setter(String method, String field, String parameter, String initial, String range, String buffer) {}

    /** Whether the text can follow the keyword {@code package}. */
    public boolean isPackage(String name) {
        return !name.matches("java(\\..*)?")
                && Stream.of(name.split("\\.", -1))
                        .allMatch(part ->
                                part.matches("[A-Za-z]\\w*") && !(taken.contains(part) && part.matches("[a-z]+")));
    }

    @Override
    public HostProfile rules() {
        return new HostProfile(
                Precision.DOUBLE,
                CompiledRules.ALL,
                0,
                Set.of(HostProfile.Skill.SETTLES, HostProfile.Skill.OVERSAMPLES, HostProfile.Skill.ITERATES));
    }

    @Override
    public double usualDecibels(boolean hard) {
        return hard ? -140 : -160;
    }

    @Override
    public List<FileKind> files() {
        return List.of(new FileKind("%s.java", "// %s", false));
    }

    @Override
    public List<String> largeTemplates() {
        return List.of("java/class", "java/methods", "java/passes", "java/helpers");
    }

    @Override
    public Optional<String> meaningOf(String name) {
        String meaning = Character.isLowerCase(name.charAt(0)) ? "a Java keyword" : "a class of java.lang";
        return taken.contains(name) ? Optional.of(meaning) : Optional.empty();
    }

    @Override
    public List<Flag> flags() {
        return List.of(JavaFlags.PACKAGE, JavaFlags.FMA, JavaFlags.VECTOR);
    }

    @Override
    public void checkFlags(Design design, Program program, Options options, Messages messages) {
        if (JavaFlags.of(options).vector() && !hasLanes(design, program)) {
            messages.warning(
                    design.spec().place(),
                    "`--vector` has no effect: it needs several `channels`, and no saturation, flanger or convolution",
                    "leave it out for this spec");
        }
    }

    /** Whether {@code --vector} has anything to act on. */
    private static boolean hasLanes(Design design, Program program) {
        return design.spec().channels() > 1
                && !design.name().matches("DoubleVector|VectorSpecies")
                && LanePrinter.canPrint(program);
    }

    @Override
    public List<GeneratedFile> write(Design design, Program program, Performance performance, Options options) {
        JavaFlags chosen = JavaFlags.of(options);
        Set<String> reserved = new HashSet<>(taken);
        reserved.addAll(TEMPLATE_NAMES);
        program.statements()
                .forEach(statement -> statement.writes().forEach(written -> reserved.add(written.name() + "Block")));
        program.arguments().forEach(argument -> reserved.add(argument.name() + "Block"));
        // With few locals, even the largest solver stays below the 8,000 bytes that HotSpot will compile.
        JavaPrinter printer =
                new JavaPrinter(new Names(program, reserved, variable -> variable.round() > 0), chosen.fma());
        boolean lanes = chosen.vector() && hasLanes(design, program);
        int results = design.spec().channels() * design.spec().outputCount();
        boolean direct = !lanes && design.spec().outputCount() == 1;
        ClassMembers members = new ClassMembers(program, printer, lanes);
        Loops loops = new Loops(
                program, printer, lanes ? Loops.Layout.LANES : direct ? Loops.Layout.DIRECT : Loops.Layout.BUFFERED);
        SignalBuffers buffers = loops.buffers();
        String flags = "-t java" + (chosen.javaPackage().isEmpty() ? "" : " --package " + chosen.javaPackage())
                + (chosen.fma() ? " --fma" : "") + (lanes ? " --vector" : "");
        Map<String, Object> model = new HashMap<>();
        model.put("header", Header.of(design, options, flags, 96, JavaTarget::escape));
        model.put("name", design.name());
        model.put("package", chosen.javaPackage());
        model.put("fma", chosen.fma());
        model.put("lanes", lanes);
        model.put("direct", direct);
        model.put("tan", program.repeats(Op.TAN));
        model.put("tanh", program.repeats(Op.TANH));
        model.put("saturates", design.saturates());
        model.put(
                "clamps",
                program.statements().stream()
                        .flatMap(Statement::expressions)
                        .anyMatch(value ->
                                value.operations().filter(Op.CLAMP::equals).count()
                                        > value.operations()
                                                .filter(Op.NUMBER_OR::equals)
                                                .count()));
        model.put(
                "wraps",
                program.kernels().stream()
                        .anyMatch(
                                kernel -> kernel.repeats() > 1 || kernel.line().isPresent()));
        design.spec().sampleRate().ifPresent(rate -> model.put("fixedRate", Numbers.real(rate)));
        model.put("keepsSampleRate", members.keepsSampleRate());
        model.put("setters", setters(program, printer, buffers));
        model.put("fields", members.fields());
        model.put("setup", members.work(Rate.SETUP));
        model.put("tuning", members.work(Rate.CONTROL));
        model.put("settle", members.settle());
        model.put("parts", members.parts());
        model.put("buffers", buffers.all());
        model.put("inBuffer", buffers.of(program.input()));
        model.put(
                "outBuffers",
                (direct ? List.of(program.input()) : program.outputs())
                        .stream().map(buffers::of).toList());
        model.put("channels", design.spec().channels());
        model.put("resultCount", results);
        model.put("channelClass", design.name().equals("Channel") ? "Lane" : "Channel");
        model.put(
                "tables",
                program.convolutions().stream().map(JavaConvolution::table).toList());
        model.put("passes", loops.list());
        return List.of(options.file(design.name() + ".java", "java/class", model));
    }

    private List<Setter> setters(Program program, JavaPrinter printer, SignalBuffers buffers) {
        Set<String> parameters = new HashSet<>(Set.of(
                "in",
                "out",
                "offset",
                "length",
                "i",
                "count",
                "c",
                "channel",
                "channels",
                "from",
                "to",
                "block",
                "java",
                "needsNoCopy"));
        parameters.addAll(buffers.all().keySet());
        List<Setter> setters = new ArrayList<>();
        program.controls().forEach((control, variable) -> {
            String parameter = variable.name();
            while (taken.contains(parameter) || !parameters.add(parameter)) {
                parameter += "Values";
            }
            setters.add(new Setter(
                    "set" + Words.upperCamel(control.name()),
                    printer.print(variable),
                    parameter,
                    Numbers.real(control.initial()),
                    Header.range(control),
                    control.audioRate() ? buffers.of(variable) : ""));
        });
        return setters;
    }

    /** Keeps text inside a Javadoc comment, and the file in ASCII, which every compiler setting reads. */
    private static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .chars()
                .forEach(c -> {
                    boolean endsComment = c == '/' && (safe.length() == 0 || safe.charAt(safe.length() - 1) == '*');
                    if (c == '\\' || c == '@' || endsComment) {
                        safe.append("&#").append(c).append(';');
                    } else {
                        safe.append(c < 0x7f ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c));
                    }
                });
        return safe.toString();
    }
}
