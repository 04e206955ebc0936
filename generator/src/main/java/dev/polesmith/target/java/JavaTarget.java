package dev.polesmith.target.java;

import dev.polesmith.design.Design;
import dev.polesmith.plan.CompiledRules;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.HostProfile.Skill;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.source.Messages;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.Flag;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Ports;
import dev.polesmith.target.SignalBuffers;
import dev.polesmith.target.TakenNames;
import dev.polesmith.target.Target;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a class that needs only the JDK, at source level 8. */
public final class JavaTarget implements Target {
    /** The template's own fields and locals, and the package that a variable would hide. */
    private static final Set<String> TEMPLATE_NAMES = Set.of(
            "i count retuneDue gliding channel channels controlsChanged substep round inputs outputs start stateFloor java firstLane inFrames outFrames"
                    .split(" ", -1));

    private final Set<String> taken = TakenNames.of(JavaTarget.class);

    /** A control as the template needs it. {@code buffer} is empty at control rate. */
    public record Setter(String method, String field, String parameter, String initial, String range, String buffer) {}

    /** What the templates read. {@code fixedRate} is empty where the class follows the rate. */
    public record Model(
            Header header,
            String name,
            JavaFlags flags,
            String fixedRate,
            boolean saturates,
            boolean direct,
            int block,
            List<Setter> setters,
            List<Setter> signals,
            Channels channels,
            ClassMembers.View members,
            List<SignalBuffers.Buffer> buffers,
            List<Loops.Loop> passes,
            Helpers helpers,
            List<Getter> getters,
            ResponseClass response) {}

    /** Whether the text can follow the keyword {@code package}. */
    public boolean isPackage(String name) {
        return !name.matches("java(\\..*)?") && isQualified(name);
    }

    /** Whether the text is names with dots between them, as a package or a type has. */
    public boolean isQualified(String name) {
        return Stream.of(name.split("\\.", -1))
                .allMatch(part -> part.matches("[A-Za-z]\\w*") && !(taken.contains(part) && part.matches("[a-z]+")));
    }

    @Override
    public HostProfile rules() {
        Set<Skill> skills = Set.of(
                Skill.SETTLES,
                Skill.FRACTIONAL_RATES,
                Skill.OVERSAMPLES,
                Skill.ITERATES,
                Skill.PIPELINED,
                Skill.REPEATS_ROWS);
        return new HostProfile(Precision.DOUBLE, CompiledRules.ALL, 0, skills);
    }

    @Override
    public List<FileKind> files() {
        return List.of(new FileKind("%s.java", "// %s", false));
    }

    @Override
    public List<String> largeTemplates() {
        return List.of("java/class", "java/methods", "java/passes", "java/helpers", "java/response");
    }

    @Override
    public Optional<String> meaningOf(String name) {
        String meaning = Character.isLowerCase(name.charAt(0)) ? "a Java keyword" : "a class of java.lang";
        return taken.contains(name) ? Optional.of(meaning) : Optional.empty();
    }

    @Override
    public List<Flag> flags() {
        return List.of(JavaFlags.PACKAGE, JavaFlags.IMPLEMENTS, JavaFlags.FMA, JavaFlags.VECTOR);
    }

    @Override
    public void checkFlags(Design design, Program program, Options options, Messages messages) {
        JavaFlags chosen = JavaFlags.of(options);
        if (Set.of(design.name(), chosen.javaPackage() + "." + design.name()).contains(chosen.implemented())) {
            messages.error(
                    design.spec().name().place(),
                    "the class " + Words.quoted(design.name())
                            + " has the name of the interface that it is to implement",
                    "give the filter another `name`, or write the interface with its package if that is another");
        }
        if (chosen.vector() && !hasLanes(design, program)) {
            messages.warning(
                    design.spec().place(),
                    "`--vector` has no effect: it needs several `channels` that are alike, and no saturation, delay, flanger, follower or convolution",
                    "leave it out for this spec");
        }
    }

    /** Whether {@code --vector} has anything to act on. */
    private static boolean hasLanes(Design design, Program program) {
        return Ports.copies(design.spec(), program) > 1
                && !design.name().matches("DoubleVector|VectorSpecies")
                && LanePrinter.canPrint(program.writtenOut(rows -> true));
    }

    @Override
    public List<GeneratedFile> write(Design design, Program planned, Performance performance, Options options) {
        JavaFlags chosen = JavaFlags.of(options);
        boolean lanes = chosen.vector() && hasLanes(design, planned);
        Program program = planned.writtenOut(rows -> lanes || !RowClass.suits(rows));
        Set<String> reserved = new HashSet<>(taken);
        reserved.addAll(TEMPLATE_NAMES);
        program.rows().forEach(rows -> reserved.addAll(RowClass.names(rows)));
        program.statements().forEach(each -> each.writes().forEach(written -> reserved.add(written.name() + "Block")));
        program.arguments().forEach(argument -> reserved.add(argument.name() + "Block"));
        // With few locals, even the largest solver stays below the 8,000 bytes that HotSpot will compile.
        JavaPrinter printer = new JavaPrinter(
                new Names(program, reserved, variable -> variable.round() > 0),
                chosen.fma(),
                design.name(),
                Getter.constants(design.spec()));

        boolean direct =
                !lanes && program.inputs().size() == 1 && program.outputs().size() == 1;
        Loops.Layout layout = lanes ? Loops.Layout.LANES : direct ? Loops.Layout.DIRECT : Loops.Layout.BUFFERED;
        Loops loops = new Loops(program, printer, layout, design.isBiased());
        List<Loops.Loop> passes = loops.list();
        List<Setter> setters = setters(program, printer, loops.buffers());
        String flags = "-t java" + (chosen.javaPackage().isEmpty() ? "" : " --package " + chosen.javaPackage())
                + (chosen.implemented().isEmpty() ? "" : " --implements " + chosen.implemented())
                + (chosen.fma() ? " --fma" : "") + (lanes ? " --vector" : "");
        double rate = design.spec().nominal().rate();
        Model model = new Model(
                Header.of(design, options, flags, 96, JavaTarget::escape),
                design.name(),
                new JavaFlags(chosen.javaPackage(), chosen.implemented(), chosen.fma(), lanes),
                design.spec().sampleRate().isPresent() ? Numbers.real(rate) : "",
                design.dependsOnLevel(),
                direct,
                // Longer blocks spend less on starting a loop, but several loops' arrays must stay in the cache.
                passes.size() == 1 ? 512 : 256,
                setters,
                Lists.filter(setters, setter -> !setter.buffer().isEmpty()),
                Channels.of(design, program, layout, loops.buffers()),
                new ClassMembers(program, printer, lanes).view(),
                loops.buffers().all(),
                passes,
                Helpers.of(program, passes),
                Getter.of(design.spec(), program, printer),
                ResponseClass.of(design, program, printer, taken, control -> Getter.method(control, design.spec())));
        return List.of(options.file(design.name() + ".java", "java/class", model));
    }

    private List<Setter> setters(Program program, JavaPrinter printer, SignalBuffers buffers) {
        Set<String> parameters = new HashSet<>(List.of(
                "in out offset length i count c channel channels from to block java needsNoCopy".split(" ", -1)));
        buffers.all().forEach(buffer -> parameters.add(buffer.name()));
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
        String html = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        for (int i = 0; i < html.length(); i++) {
            char c = html.charAt(i);
            boolean endsComment = c == '/' && (safe.length() == 0 || safe.charAt(safe.length() - 1) == '*');
            if (c == '\\' || c == '@' || endsComment) {
                safe.append("&#").append((int) c).append(';');
            } else {
                safe.append(c < 0x7f ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
            }
        }
        return safe.toString();
    }
}
