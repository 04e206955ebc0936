package dev.polesmith.engine;

import dev.polesmith.design.Design;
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
import java.util.Objects;
import java.util.Optional;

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
    private final MethodHandle heldFloats;
    private final MethodHandle modulatedFloats;
    private final MethodHandle interleavedFloats;
    private final MethodHandle interleavedShorts;
    private final MethodHandle magnitude;
    private final int responseCount;

    /** A filter that saturates cannot start settled, and only one with a single output takes single samples. */
    private final Optional<MethodHandle> settle;

    private final Optional<MethodHandle> single;

    RunningFilter(Design design, Object filter) throws ReflectiveOperationException {
        Spec spec = design.spec();
        inputCount = spec.inputCount();
        resultCount = spec.channels() * spec.outputCount();
        signalCount = (int) spec.controls().stream().filter(Control::audioRate).count();
        for (Control control : spec.controls()) {
            setters.put(control, bound(filter, "set" + Words.upperCamel(control.name()), List.of(double.class)));
        }
        reset = bound(filter, "reset", List.of());
        boolean several = inputCount > 1 || resultCount > 1;
        held = processor(filter, double[].class, 0, several);
        modulated =
                processor(filter, double[].class, signalCount, several).asSpreader(1, double[][].class, signalCount);
        heldFloats = processor(filter, float[].class, 0, several);
        modulatedFloats =
                processor(filter, float[].class, signalCount, several).asSpreader(1, float[][].class, signalCount);
        interleavedFloats =
                bound(filter, "processInterleaved", List.of(float[].class, float[].class, int.class, int.class));
        interleavedShorts =
                bound(filter, "processInterleaved", List.of(short[].class, short[].class, int.class, int.class));
        settle = design.dependsOnLevel()
                ? Optional.empty()
                : Optional.of(bound(filter, "reset", List.of(double[].class)));
        single = several ? Optional.empty() : Optional.of(bound(filter, "process", List.of(double.class)));
        responseCount = design.ports().size();
        magnitude = responseCount > 1
                ? bound(filter, "magnitudeAt", List.of(int.class, double.class))
                : MethodHandles.dropArguments(bound(filter, "magnitudeAt", List.of(double.class)), 0, int.class);
    }

    /** The class's {@code process} with this many control arrays, taking its input and output as arrays of channels. */
    private static MethodHandle processor(Object filter, Class<?> samples, int signals, boolean several)
            throws ReflectiveOperationException {
        Class<?> audio = several ? samples.arrayType() : samples;
        List<Class<?>> types = new ArrayList<>(List.of(audio));
        types.addAll(Collections.nCopies(signals, samples));
        types.addAll(List.of(audio, int.class, int.class));
        MethodHandle process = bound(filter, "process", types);
        return several
                ? process
                : process.asSpreader(0, samples.arrayType(), 1).asSpreader(1 + signals, samples.arrayType(), 1);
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
        checkSignals(signals);
        try {
            modulated.invokeExact(in, signals, out, offset, length);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** As for doubles. */
    public void process(float[][] in, float[][] out, int offset, int length) {
        checkCounts(in, out);
        try {
            heldFloats.invokeExact(in, out, offset, length);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** As for doubles. */
    public void process(float[][] in, float[][] signals, float[][] out, int offset, int length) {
        checkCounts(in, out);
        checkSignals(signals);
        try {
            modulatedFloats.invokeExact(in, signals, out, offset, length);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** Filters one sample of a filter with one channel and one output. */
    public double process(double in) {
        if (single.isEmpty()) {
            throw new IllegalArgumentException(
                    "The filter has several channels, inputs or outputs, so it takes arrays");
        }
        try {
            return (double) single.get().invokeExact(in);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** Filters frames that have their channels side by side. */
    public void processInterleaved(float[] in, float[] out, int offset, int frames) {
        try {
            interleavedFloats.invokeExact(in, out, offset, frames);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** The same, rounded and held at full scale. */
    public void processInterleaved(short[] in, short[] out, int offset, int frames) {
        try {
            interleavedShorts.invokeExact(in, out, offset, frames);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** Starts each channel as if its value had lasted for ever. */
    public void reset(double[] values) {
        if (settle.isEmpty()) {
            throw new UnsupportedOperationException("A filter that saturates or adds a constant cannot start settled");
        }
        try {
            settle.get().invokeExact(values);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    /** The gain for small signals at one of the design's ports, with the controls as they were last set. */
    public double magnitudeAt(int port, double hz) {
        Objects.checkIndex(port, responseCount);
        try {
            return (double) magnitude.invokeExact(port, hz);
        } catch (Throwable fault) {
            throw unchecked(fault);
        }
    }

    private void checkSignals(Object[] signals) {
        if (signals.length != signalCount) {
            throw new IllegalArgumentException("The filter takes " + Words.count(signalCount, "control array"));
        }
    }

    private void checkCounts(Object[] in, Object[] out) {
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
