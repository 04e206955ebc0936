package dev.polesmith.bench;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.generate.Targets;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * A Java contestant, compiled with its adapter.
 *
 * @param spec the filter that it should be
 * @param limit the error that it is allowed
 * @param javaFlags what javac and the JVM need for it
 */
record JavaEntry(String name, Path spec, Path classes, double limit, List<String> javaFlags) {
    private static final List<String> VECTOR_MODULE = List.of("--add-modules", "jdk.incubator.vector");

    /** Faust's Java rounds its output to a float, even in double precision. */
    private static final double FAUST_LIMIT = 1e-7;

    /** The model of the adapter for a class that has the generated methods. */
    public record Ours(String type, String rate, int copies, boolean mono, int controls) {}

    /** The models of the peers' adapters. */
    public record Iirj(int order, int rate, int cutoff, String form) {}

    public record FaustClass(int rate, boolean swept) {}

    public record IirjSections(int channels, List<String> rows, String form) {}

    /** The model of the adapter that moves every control before each block. */
    public record Retuned(String type, int rate, List<Slider> sliders) {}

    public record Slider(String setter, String value) {}

    static JavaEntry ours(EngineSandbox scratch, Path spec, List<String> flags) throws IOException {
        Design design = Polesmith.design(spec);
        Path folder = Polesmith.generate(spec, TargetId.JAVA, flags, folder(scratch));
        String adapter = adapter(design.name(), design, 1);
        return compile(title(design, flags), spec, folder, adapter, limit(spec), modules(flags));
    }

    /** An instance of a mono filter for each channel of {@code spec}. */
    static JavaEntry monoInstances(EngineSandbox scratch, Path mono, Path spec) throws IOException {
        Design design = Polesmith.design(mono);
        int copies = Polesmith.design(spec).spec().channels();
        Path folder = Polesmith.generate(mono, TargetId.JAVA, List.of(), folder(scratch));
        String adapter = adapter(design.name(), design, copies);
        return compile(copies + " of " + design.name(), spec, folder, adapter, limit(spec), List.of());
    }

    static JavaEntry newton(EngineSandbox scratch, Path spec) throws IOException {
        String adapter = adapter(NewtonLadder.class.getName(), Polesmith.design(spec), 1);
        return compile("Newton's ladder", spec, folder(scratch), adapter, limit(spec), List.of());
    }

    /** The form is iirj's {@code I} or {@code II}. */
    static JavaEntry iirj(EngineSandbox scratch, Path spec, int order, String form) throws IOException {
        String adapter = Templates.fill("bench/java-iirj", new Iirj(order, Signals.RATE, Specs.CUTOFF, form));
        return compile("iirj " + order + ", form " + form, spec, folder(scratch), adapter, limit(spec), List.of());
    }

    /** Our class for several channels, whose controls all move before each block. */
    static JavaEntry retuned(EngineSandbox scratch, Path spec, List<String> flags) throws IOException {
        Design design = Polesmith.design(spec);
        Path folder = Polesmith.generate(spec, TargetId.JAVA, flags, folder(scratch));
        List<Slider> sliders = Lists.map(
                design.spec().controls(),
                control -> new Slider("set" + Words.upperCamel(control.name()), Numbers.real(control.initial())));
        String adapter = Templates.fill("bench/java-retuned", new Retuned(design.name(), Signals.RATE, sliders));
        return compile(title(design, flags) + ", retuned", spec, folder, adapter, limit(spec), modules(flags));
    }

    private static String title(Design design, List<String> flags) {
        return String.join(" ", design.name(), String.join(" ", flags)).strip();
    }

    private static List<String> modules(List<String> flags) {
        return flags.contains("--vector") ? VECTOR_MODULE : List.of();
    }

    /** The spec's sections at their defaults, in one of iirj's cascades for each channel. */
    static JavaEntry iirjSections(EngineSandbox scratch, Path spec, String form) throws IOException {
        Design design = Polesmith.design(spec);
        List<String> rows = Lists.map(
                design.sections(Setting.defaults(Signals.RATE)),
                section -> Lists.join(", ", Biquad.of(section).row(), Numbers::real));
        String adapter = Templates.fill(
                "bench/java-iirj-sections", new IirjSections(design.spec().channels(), rows, form));
        return compile(
                "iirj " + design.name() + ", form " + form, spec, folder(scratch), adapter, limit(spec), List.of());
    }

    static JavaEntry faust(EngineSandbox scratch, Path spec, String process) throws IOException {
        Path folder = folder(scratch);
        Faust.translate(scratch, process, folder);
        boolean swept = !Signals.sweeps(Polesmith.design(spec).spec()).isEmpty();
        String adapter = Templates.fill("bench/java-faust", new FaustClass(Signals.RATE, swept));
        return compile("Faust " + Polesmith.design(spec).name(), spec, folder, adapter, FAUST_LIMIT, List.of());
    }

    boolean usesVectors() {
        return javaFlags.containsAll(VECTOR_MODULE);
    }

    private static double limit(Path spec) {
        return Targets.usualAccuracy(TargetId.JAVA, Polesmith.design(spec));
    }

    private static Path folder(EngineSandbox scratch) throws IOException {
        return Files.createTempDirectory(scratch.file(""), "java");
    }

    private static String adapter(String type, Design design, int copies) {
        String rate = design.spec().sampleRate().isPresent() ? "" : "" + Signals.RATE;
        int controls = Signals.sweeps(design.spec()).size();
        return Templates.fill("bench/java-ours", new Ours(type, rate, copies, Host.results(design) == 1, controls));
    }

    private static JavaEntry compile(
            String name, Path spec, Path folder, String adapter, double limit, List<String> javaFlags)
            throws IOException {
        Files.writeString(folder.resolve("Adapter.java"), adapter);
        List<String> arguments = new ArrayList<>(javaFlags);
        arguments.addAll(List.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
        try (Stream<Path> files = Files.list(folder)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log);
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow(() -> new Failure("this Java has no javac"));
        if (javac.run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new Failure(name + " does not compile:\n" + log);
        }
        return new JavaEntry(name, spec, folder, limit, javaFlags);
    }
}
