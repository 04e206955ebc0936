package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compiles a small program around the header, which filters takes from one file of raw floats into another. */
public final class CHost implements Host {
    private static final Pattern ANYTHING = Pattern.compile("\\S");
    private static final String PROGRAM = Platform.current().choose("run", "run", "run.exe");

    private final Design design;
    private final EngineSandbox sandbox;

    /** The model of the program. */
    public record Driver(String name, boolean fixedRate, int inputs, int outputs, List<Knob> controls) {}

    /** A control: the end of its setter's name, and its row among the signals. */
    public record Knob(String setter, int row, boolean audioRate) {}

    CHost(Design design, EngineSandbox sandbox) throws IOException {
        this.design = design;
        this.sandbox = sandbox;
        Spec spec = design.spec();
        List<Knob> knobs = Lists.generate(
                spec.controls().size(),
                i -> new Knob(
                        "set" + Words.upperCamel(spec.controls().get(i).name()),
                        spec.inputCount() + i,
                        spec.controls().get(i).audioRate()));
        Driver model = new Driver(
                design.name(), spec.sampleRate().isPresent(), spec.inputCount(), Host.results(design), knobs);
        sandbox.write("run.c", Templates.fill("verify/c", model));
        sandbox.run(
                Engine.CC,
                List.of("-std=c99", "-O2", "-Wall", "-Wextra", "-pedantic", "run.c", "-o", PROGRAM, "-lm"),
                PluginBuild.COMPLAINT,
                PluginBuild.WORK_PER_BYTE * Files.size(sandbox.file("filter/" + design.name() + ".h")));
    }

    @Override
    public List<double[]> run(List<TestSignals> takes) throws IOException {
        return run(takes, TestSignals.BLOCK, "apart");
    }

    @Override
    public List<UnusualCall> runVariants(TestSignals take) throws IOException {
        List<TestSignals> takes = List.of(take);
        List<double[]> usual = run(takes);
        return List.of(
                new UnusualCall("one sample a call", run(takes, 1, "apart"), usual),
                new UnusualCall("all samples in one call, in place", run(takes, take.length(), "in-place"), usual),
                new UnusualCall("held controls, after a reset", run(takes, TestSignals.BLOCK, "reset"), usual));
    }

    private List<double[]> run(List<TestSignals> takes, int stride, String way) throws IOException {
        int length = takes.get(0).length();
        List<IntToDoubleFunction> signals = Lists.flatMap(takes, TestSignals::signals);
        ByteBuffer given =
                ByteBuffer.allocate(Float.BYTES * length * signals.size()).order(ByteOrder.nativeOrder());
        signals.forEach(
                signal -> IntStream.range(0, length).forEach(n -> given.putFloat((float) signal.applyAsDouble(n))));
        Files.write(sandbox.file("in.raw"), given.array());
        List<String> arguments =
                Lists.map(List.of(takes.get(0).rate(), length, takes.size(), stride, way), Object::toString);
        sandbox.run("the compiled filter", sandbox.file(PROGRAM), arguments, ANYTHING, Host.work(design, takes));
        FloatBuffer heard = ByteBuffer.wrap(Files.readAllBytes(sandbox.file("out.raw")))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        return Lists.generate(
                heard.limit() / length,
                row -> IntStream.range(row * length, (row + 1) * length)
                        .mapToDouble(heard::get)
                        .toArray());
    }
}
