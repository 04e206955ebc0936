package dev.polesmith.api;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A checked spec with its filter designed. */
public final class FilterDesign {
    private final Design design;
    private final List<Diagnostic> warnings;

    /** The class is compiled once, for all the filters that are made of it. */
    private @Nullable JavaFilter compiled;

    FilterDesign(Design design, List<Diagnostic> warnings) {
        this.design = design;
        this.warnings = warnings;
    }

    /**
     * Gives the filter's name.
     *
     * @return that of its files, class, opcode and abstraction; or, if code cannot have it, the name as it was given
     */
    public String name() {
        Spec.Name name = design.spec().name();
        return name.isLegal() ? name.identifier() : name.written();
    }

    /**
     * Gives what was doubtful in the spec.
     *
     * @return the warnings and notes
     */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * Works out the response of each output. Where there are several inputs, it is to the same signal at them all.
     *
     * @param sampleRate in Hz
     * @param frequency in Hz, from 0 to half the rate
     * @param controls values by name; each is clamped to its range, and one that is left out has its default
     * @return a response for each of the spec's outputs, or just one if it names none; with {@code per-channel}, one for each
     *     channel of each
     * @throws IllegalArgumentException for an unknown control, a frequency out of range, or a rate other than the spec's
     */
    public List<Response> response(double sampleRate, double frequency, Map<String, Double> controls) {
        return Lists.map(response(sampleRate, new double[] {frequency}, controls), curve -> curve.get(0));
    }

    /**
     * Works out the response of each output at many frequencies, as for a plot.
     *
     * @param sampleRate in Hz
     * @param frequencies in Hz, each from 0 to half the rate
     * @param controls values by name; each is clamped to its range, and one that is left out has its default
     * @return a curve for each output, in the order that one frequency gives them, with a response for each frequency
     * @throws IllegalArgumentException for an unknown control, a frequency out of range, or a rate other than the spec's
     */
    public List<List<Response>> response(double sampleRate, double[] frequencies, Map<String, Double> controls) {
        Setting setting = Setting.defaults(checked(sampleRate));
        for (double frequency : frequencies) {
            if (!(frequency >= 0 && frequency <= sampleRate / 2)) {
                throw new IllegalArgumentException(
                        "The frequency must lie from 0 to half the rate, but is " + frequency);
            }
        }
        for (Map.Entry<String, Double> entry : controls.entrySet()) {
            setting = setting.with(control(entry.getKey()), entry.getValue());
        }
        return Lists.map(
                design.paths(setting),
                path -> DoubleStream.of(frequencies)
                        .mapToObj(frequency -> dev.polesmith.design.Response.of(path, sampleRate, frequency))
                        .map(found ->
                                new Response(found.magnitudeDb(), found.phaseDegrees(), found.groupDelaySamples()))
                        .toList());
    }

    /**
     * Generates one target's source, with the default options.
     *
     * @param target the language
     * @return its files
     * @throws SpecException if the target cannot express the filter, or cannot have its name
     */
    public GeneratedCode generate(Target target) {
        return generate(target, GenerateOptions.DEFAULT);
    }

    /**
     * Generates one target's source.
     *
     * @param target the language
     * @param options the package and other choices
     * @return its files
     * @throws SpecException if the target cannot express the filter or cannot have its name, or a template is at fault
     */
    public GeneratedCode generate(Target target, GenerateOptions options) {
        Messages messages = new Messages();
        design.spec().name().check(messages);
        List<Output> outputs =
                Generator.generate(design, new Request(List.of(target.id()), options.resolve(messages)), messages);
        List<Diagnostic> found = SpecException.throwOnErrors(messages);
        return new GeneratedCode(design, outputs.get(0), found);
    }

    /**
     * Compiles the generated Java in memory, and starts a filter. Only the first call takes time. Any name will do.
     *
     * @param sampleRate in Hz
     * @return a new filter, with its controls at their defaults
     * @throws IllegalArgumentException if the spec is hard-coded for another rate
     * @throws SpecException if Java cannot express the filter
     */
    public synchronized AudioFilter compile(double sampleRate) {
        try {
            if (compiled == null) {
                Design renamed = new Design(design.spec().named("CompiledFilter"), design.chain(), design.routes());
                GeneratedCode code = new FilterDesign(renamed, warnings).generate(Target.JAVA);
                compiled =
                        new JavaFilter(renamed, code.files().values().iterator().next());
            }
            return new AudioFilter(this, compiled.start(checked(sampleRate)));
        } catch (EngineFault fault) {
            throw new IllegalStateException(fault.getMessage(), fault);
        }
    }

    private double checked(double rate) {
        if (!(rate > 0) || Double.isInfinite(rate)) {
            throw new IllegalArgumentException("The sample rate must be above 0 Hz, not " + rate);
        }
        if (design.spec().sampleRate().orElse(rate) != rate) {
            throw new IllegalArgumentException(name() + " is hard-coded for "
                    + Unit.HERTZ.show(design.spec().nominal().rate())
                    + ": use that rate, or change the spec's `sample-rate`");
        }
        return rate;
    }

    /** A name as it is written in the spec is found without allocating. */
    Control control(String name) {
        List<Control> controls = design.spec().controls();
        for (int i = 0; i < controls.size(); i++) {
            if (controls.get(i).name().equals(name)) {
                return controls.get(i);
            }
        }
        return Lists.find(controls, control -> Words.normal(control.name()).equals(Words.normal(name)))
                .orElseThrow(() -> new IllegalArgumentException(name() + " has no control " + Words.quoted(name)
                        + (controls.isEmpty() ? "" : ": use " + Words.choices(Lists.map(controls, Control::name)))));
    }
}
