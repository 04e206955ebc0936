package dev.polesmith.engine;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Words;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An instance of a design's generated class, from {@link JavaFilter#start}. Its methods are looked up once. Any thread
 * may set a control; process from one thread at a time.
 */
public final class RunningFilter {
    private final int inputCount;
    private final int resultCount;
    private final int signalCount;
    private final Map<Control, MethodHandle> setters = new HashMap<>();
    private final MethodHandle reset;
    private final MethodHandle held;
    private final MethodHandle modulated;

    RunningFilter(Spec spec, Object filter) throws ReflectiveOperationException {
        inputCount = spec.inputCount();
        resultCount = spec.channels() * spec.outputCount();
        signalCount = (int) spec.controls().stream().filter(Control::audioRate).count();
        for (Control control : spec.controls()) {
            setters.put(control, bound(filter, "set" + Words.upperCamel(control.name()), List.of(double.class)));
        }
        reset = bound(filter, "reset", List.of());
        boolean several = inputCount > 1 || resultCount > 1;
        held = processor(filter, 0, several);
        modulated = processor(filter, signalCount, several).asSpreader(1, double[][].class, signalCount);
    }

    /** The class's {@code process} with this many control arrays, taking its input and output as arrays of channels. */
    private static MethodHandle processor(Object filter, int signals, boolean several)
            throws ReflectiveOperationException {
        Class<?> audio = several ? double[][].class : double[].class;
        List<Class<?>> types = new ArrayList<>(List.of(audio));
        types.addAll(Collections.nCopies(signals, double[].class));
        types.addAll(List.of(audio, int.class, int.class));
        MethodHandle process = bound(filter, "process", types);
        return several
                ? process
                : process.asSpreader(0, double[][].class, 1).asSpreader(1 + signals, double[][].class, 1);
    }

    private static MethodHandle bound(Object filter, String name, List<Class<?>> types)
            throws ReflectiveOperationException {
        return MethodHandles.publicLookup()
                .unreflect(filter.getClass().getMethod(name, types.toArray(Class<?>[]::new)))
                .bindTo(filter);
    }

    /** How many arrays go in: by input, then by channel. */
    public int inputCount() {
        return inputCount;
    }

    /** How many arrays come out: by output, then by channel. */
    public int resultCount() {
        return resultCount;
    }

    /** Takes effect at the next {@code process}. The filter clamps the value to the control's range. */
    public void set(Control control, double value) {
        MethodHandle setter = setters.get(control);
        if (setter == null) {
            throw new IllegalArgumentException("The filter has no control " + control.name());
        }
        try {
            setter.invokeExact(value);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** Clears the state, and keeps the controls. */
    public void reset() {
        try {
            reset.invokeExact();
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** Filters {@code length} frames from {@code offset} with every control as it was set. In place is allowed. */
    public void process(double[][] in, double[][] out, int offset, int length) {
        checkCounts(in, out);
        try {
            held.invokeExact(in, out, offset, length);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** The same, with an array in {@code signals} for each audio-rate control, in the spec's order. */
    public void process(double[][] in, double[][] signals, double[][] out, int offset, int length) {
        checkCounts(in, out);
        if (signals.length != signalCount) {
            throw new IllegalArgumentException("The filter takes " + Words.count(signalCount, "control array"));
        }
        try {
            modulated.invokeExact(in, signals, out, offset, length);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    private void checkCounts(double[][] in, double[][] out) {
        if (in.length != inputCount || out.length != resultCount) {
            throw new IllegalArgumentException(
                    "The filter takes " + inputCount + " input and " + resultCount + " output arrays");
        }
    }

    private static RuntimeException unchecked(Throwable fault) {
        if (fault instanceof Error error) {
            throw error;
        }
        return fault instanceof RuntimeException unchecked ? unchecked : new UndeclaredThrowableException(fault);
    }
}
