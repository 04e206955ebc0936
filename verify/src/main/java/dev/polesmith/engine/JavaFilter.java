package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Unit;
import dev.polesmith.target.GeneratedFile;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;

/** A generated Java class, compiled by Janino, and the calls on it. */
public final class JavaFilter {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);

    /** The user's interface is not to be had here, and adds nothing to what the class does. */
    private static final Pattern IMPLEMENTS =
            Pattern.compile("^(public final class \\w+) implements [\\w.]+", Pattern.MULTILINE);

    private final Design design;
    private final Class<?> type;

    /** Why this JVM cannot run the files, if they use the Vector API and it was started without. */
    public static Optional<String> missing(List<GeneratedFile> files) {
        return files.stream().anyMatch(file -> file.text().contains("\nimport " + VECTOR_MODULE))
                        && ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()
                ? Optional.of("`--vector` needs Java to be started with `--add-modules " + VECTOR_MODULE + "`")
                : Optional.empty();
    }

    public JavaFilter(Design design, String source) throws EngineFault {
        this.design = design;
        Matcher declared = PACKAGE.matcher(source);
        SimpleCompiler compiler = new SimpleCompiler();
        compiler.setParentClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            compiler.cook(IMPLEMENTS.matcher(source).replaceFirst("$1"));
            type = compiler.getClassLoader()
                    .loadClass((declared.find() ? declared.group(1) + "." : "") + design.name());
        } catch (CompileException | ClassNotFoundException | LinkageError fault) {
            throw new EngineFault("Janino cannot compile the class: " + fault.getMessage());
        }
    }

    public Object create(double rate) throws ReflectiveOperationException {
        return design.spec().sampleRate().isPresent()
                ? type.getConstructor().newInstance()
                : type.getConstructor(double.class).newInstance(rate);
    }

    /** A new filter for a rate, with its controls at their defaults. A spec that gives its rate takes no other. */
    public RunningFilter start(double rate) throws EngineFault {
        double made = design.spec().sampleRate().orElse(rate);
        if (!(rate > 0) || Double.isInfinite(rate) || made != rate) {
            throw new IllegalArgumentException("The filter cannot run at " + Unit.HERTZ.show(rate));
        }
        try {
            return new RunningFilter(design, create(rate));
        } catch (ReflectiveOperationException fault) {
            throw new EngineFault("the class failed with " + fault);
        }
    }

    /** Runs a take a block at a time, with setters for control rate and arrays for audio rate. */
    public List<double[]> run(TestSignals take) throws ReflectiveOperationException {
        return run(take, TestSignals.BLOCK);
    }

    /** The same, with this many samples in each call. */
    List<double[]> run(TestSignals take, int block) throws ReflectiveOperationException {
        RunningFilter filter = new RunningFilter(design, create(take.rate()));
        List<Control> controls = design.spec().controls();
        double[][] inputs =
                take.inputs().stream().map(input -> samples(input, take)).toArray(double[][]::new);
        double[][] signals = IntStream.range(0, take.controls().size())
                .filter(i -> controls.get(i).audioRate())
                .mapToObj(i -> samples(take.controls().get(i), take))
                .toArray(double[][]::new);
        double[][] outputs = new double[filter.resultCount()][take.length()];
        for (int start = 0; start < take.length(); start += block) {
            for (int i = 0; i < take.controls().size(); i++) {
                if (!controls.get(i).audioRate()) {
                    filter.set(controls.get(i), take.controls().get(i).applyAsDouble(start));
                }
            }
            int count = Math.min(block, take.length() - start);
            if (signals.length == 0) {
                filter.process(inputs, outputs, start, count);
            } else {
                filter.process(inputs, signals, outputs, start, count);
            }
        }
        return List.of(outputs);
    }

    private static double[] samples(IntToDoubleFunction signal, TestSignals take) {
        return IntStream.range(0, take.length()).mapToDouble(signal).toArray();
    }
}
