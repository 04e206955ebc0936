package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.text.Words;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;

/** A generated Java class, compiled by Janino, and the calls on it. */
public final class JavaFilter {
    private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);

    private final Design design;
    private final Class<?> type;

    public JavaFilter(Design design, String source) throws EngineFault {
        this.design = design;
        Matcher declared = PACKAGE.matcher(source);
        SimpleCompiler compiler = new SimpleCompiler();
        compiler.setParentClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            compiler.cook(source);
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

    /** Runs a take a block at a time, with setters for control rate and arrays for audio rate. */
    public List<double[]> run(Take take) throws ReflectiveOperationException {
        Object filter = create(take.rate());
        double[][] inputs =
                take.inputs().stream().map(input -> samples(input, take)).toArray(double[][]::new);
        double[][] outputs = new double[Host.results(design)][take.length()];
        List<Object> arrays = new ArrayList<>();
        arrays.add(outputs.length == 1 ? inputs[0] : inputs);
        Map<Method, IntToDoubleFunction> setters = new LinkedHashMap<>();
        for (int i = 0; i < take.controls().size(); i++) {
            Control control = design.spec().controls().get(i);
            if (control.audioRate()) {
                arrays.add(samples(take.controls().get(i), take));
            } else {
                setters.put(
                        type.getMethod("set" + Words.upperCamel(control.name()), double.class),
                        take.controls().get(i));
            }
        }
        arrays.add(outputs.length == 1 ? outputs[0] : outputs);
        Class<?>[] types = Stream.concat(arrays.stream().map(Object::getClass), Stream.of(int.class, int.class))
                .toArray(Class<?>[]::new);
        Method process = type.getMethod("process", types);
        for (int start = 0; start < take.length(); start += Take.BLOCK) {
            for (Map.Entry<Method, IntToDoubleFunction> setter : setters.entrySet()) {
                setter.getKey().invoke(filter, setter.getValue().applyAsDouble(start));
            }
            int count = Math.min(Take.BLOCK, take.length() - start);
            process.invoke(
                    filter,
                    Stream.concat(arrays.stream(), Stream.of(start, count)).toArray());
        }
        return List.of(outputs);
    }

    private static double[] samples(IntToDoubleFunction signal, Take take) {
        return IntStream.range(0, take.length()).mapToDouble(signal).toArray();
    }
}
