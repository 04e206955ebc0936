package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A checked spec.
 *
 * @param fileName the spec's file without its folders, for the command that remakes generated files
 * @param targets empty where the spec names none
 * @param accuracy the largest error that generated code may make, in dB
 * @param inputs the names that the first stage gives its inputs, if it has several
 * @param moving every control that stands alone under a stage's key, and every expression there that is no fixed number
 */
public record Spec(
        String fileName,
        Name name,
        String description,
        List<TargetId> targets,
        OptionalDouble sampleRate,
        OptionalDouble accuracy,
        List<Control> controls,
        List<Lfo> lfos,
        List<Follower> followers,
        List<Value> moving,
        List<String> inputs,
        List<Stage> chain,
        List<Route> outputs,
        int channels,
        Instrument instrument) {

    /** The rate for analysis when neither the spec nor the user gives one. */
    public static final double DEFAULT_RATE = 48_000;

    /** The filter's name, as written under {@code name} or else taken from the file's. */
    public record Name(String written, Place place, boolean given) {
        /** As in files, classes, opcodes and abstractions. */
        public String identifier() {
            return isLegal() ? Words.upperCamel(written) : "Unnamed";
        }

        /** Whether generated code can have it. */
        public boolean isLegal() {
            return Identifiers.isLegal(written);
        }

        /** Reports it if not. */
        public void check(Messages messages) {
            String verb = given ? "write" : "the name comes from the file's; add";
            Identifiers.check(written, place, "MyFilter", better -> verb + " `name: " + better + "`", messages);
        }
    }

    /** A named output and the stages between the chain and it. */
    public record Route(String name, List<Stage> stages) {}

    /** The same filter under another name. */
    public Spec named(String other) {
        return new Spec(
                fileName,
                new Name(other, name.place(), true),
                description,
                targets,
                sampleRate,
                accuracy,
                controls,
                lfos,
                followers,
                moving,
                inputs,
                chain,
                outputs,
                channels,
                instrument);
    }

    /** Everything that moves a stage: the controls, then the LFOs and the followers. */
    public List<Control> movers() {
        return Stream.concat(controls.stream(), modulators().stream()).toList();
    }

    /** What moves a stage from inside the filter: the LFOs, then the followers. */
    public List<Control> modulators() {
        return Stream.concat(lfos.stream().map(Lfo::control), followers.stream().map(Follower::control))
                .toList();
    }

    /** How many signals go in for each channel. */
    public int inputsPerChannel() {
        return Math.max(1, inputs.size());
    }

    /** How many signals go in: by input, and then by channel. */
    public int inputCount() {
        return inputsPerChannel() * channels;
    }

    /** The expressions in the stages. */
    public List<Value.Computed> expressions() {
        return moving.stream()
                .filter(Value.Computed.class::isInstance)
                .map(Value.Computed.class::cast)
                .toList();
    }

    /** How many signals come out for each channel that goes in. */
    public int outputCount() {
        return Math.max(1, outputs.size());
    }

    /** Where the filter starts in the file, for a message about the whole of it. */
    public Place place() {
        return Stream.concat(chain.stream(), outputs.stream().flatMap(route -> route.stages().stream()))
                .map(Stage::place)
                .findFirst()
                .orElse(name.place());
    }

    /** The defaults of all controls, at the spec's rate or the default rate. */
    public Setting nominal() {
        return Setting.defaults(sampleRate.orElse(DEFAULT_RATE));
    }
}
