package dev.polesmith.bench;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Design;
import dev.polesmith.design.Section;
import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.HostKind;
import dev.polesmith.engine.OscScore;
import dev.polesmith.engine.PdHost;
import dev.polesmith.engine.PluginBuild;
import dev.polesmith.engine.ScHost;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Renders copies of a patch offline in one host. The sandbox holds the generated files in {@code filter}, and the
 * signals to loop in {@code 0.wav} (the noise) and onward (the audio-rate controls). Every result of every copy is
 * added into one output.
 *
 * @param guard the peer's, against NaN and infinity, or empty if it has none
 * @param race the word of the race, or empty if there is no peer
 */
record Rig(TargetId target, Design design, EngineSandbox sandbox, String guard, String race) {
    private static final Pattern COMPLAINT = Pattern.compile("(?i)\\b(error|warning)\\b|\\b[1-9]\\d* errors\\b");
    private static final int FIRST_NODE = 1000;

    /** The model of one render. Each biquad is b0 b1 b2 -a1 -a2. */
    public record Model(
            String name,
            boolean plugin,
            int rate,
            int block,
            int period,
            int channels,
            int results,
            int sweeps,
            List<Knob> controls,
            String guard,
            String race,
            int cutoff,
            List<List<String>> biquads,
            String patch,
            int copies,
            int frames,
            String seconds,
            boolean record) {}

    /** A control's default, and the number of its signal, which is 0 if it has none. */
    public record Knob(String initial, int signal) {}

    static Rig open(TargetId target, Design design, EngineSandbox sandbox, Optional<Race> race) throws IOException {
        String guard = race.equals(Optional.of(Race.FIXED)) ? guard(target, sandbox) : "";
        Rig rig = new Rig(target, design, sandbox, guard, race.map(Race::word).orElse(""));
        Optional<PluginBuild> plugin = HostKind.of(target).build();
        if (plugin.isPresent()) {
            plugin.get().load(design.name(), sandbox);
        }
        if (target == TargetId.SUPERCOLLIDER || target == TargetId.SUPERCOLLIDER_PLUGIN) {
            ScHost.interpret(sandbox, Templates.fill("bench/sclang", rig.model(Patch.OURS, 1, 0, false)), 0);
        }
        return rig;
    }

    /** Whether loading may be mistaken for filtering. Pd reads and builds an abstraction anew for each copy. */
    boolean loadsSlowly() {
        return target == TargetId.PD;
    }

    /** Runs the engine once. With {@code record}, the output is left in {@code out.wav}. */
    void render(Patch patch, int copies, int frames, boolean record) throws IOException {
        Model model = model(patch, copies, frames, record);
        long work = (long) copies * frames;
        switch (target) {
            case CSOUND, CSOUND_PLUGIN -> {
                sandbox.write("run.csd", Templates.fill("bench/csound", model));
                String plugin = model.plugin()
                        ? "--opcode-lib=./filter/"
                                + PluginBuild.CSOUND.libraries(design.name()).get(0) + " "
                        : "";
                String arguments =
                        plugin + "-d -m4 " + (record ? "-W --format=double -K -o out.wav" : "-n") + " run.csd";
                sandbox.run(Engine.CSOUND, List.of(arguments.split(" ", -1)), COMPLAINT, work);
            }
            case PD, PD_EXTERNAL -> {
                for (String part : List.of("loop", "voice", "run")) {
                    sandbox.write("bench-" + part + ".pd", Templates.fill("bench/pd-" + part, model));
                }
                PdHost.open(sandbox, "bench-run.pd", Signals.RATE, work);
            }
            case SUPERCOLLIDER, SUPERCOLLIDER_PLUGIN ->
                ScHost.render(sandbox, score(model), Signals.RATE, 0, 1, work, "");
            case JAVA, C -> throw new IllegalArgumentException(target.title() + " is timed without a host");
        }
    }

    /** Each copy is a synth, since sclang would merge or drop copies within one SynthDef. */
    private OscScore score(Model model) throws IOException {
        OscScore score = new OscScore();
        for (String definition : List.of("source", model.patch())) {
            score.at(0, "/d_load", sandbox.file(definition + ".scsyndef").toString());
        }
        for (int signal = 0; signal <= model.sweeps(); signal++) {
            score.at(0, "/b_allocRead", signal, signal + ".wav");
        }
        for (int copy = 1; copy <= model.copies(); copy++) {
            score.at(0, "/s_new", model.patch(), FIRST_NODE + copy, 0, 0);
        }
        // Each synth goes to the head of the group, so the last one runs first.
        score.at(0, "/s_new", "source", FIRST_NODE, 0, 0).end((double) model.frames() / Signals.RATE);
        return score;
    }

    private Model model(Patch patch, int copies, int frames, boolean record) {
        List<Knob> knobs = new ArrayList<>();
        int sweeps = 0;
        for (Control control : design.spec().controls()) {
            knobs.add(new Knob(Numbers.exact(control.initial()), control.audioRate() ? ++sweeps : 0));
        }
        List<Section> sections = guard.isEmpty() ? List.of() : design.sections(Setting.defaults(Signals.RATE));
        Function<Biquad, List<Double>> weights = c -> List.of(c.b0(), c.b1(), c.b2(), -c.a1(), -c.a2());
        List<List<String>> biquads =
                Lists.map(sections, each -> Lists.map(weights.apply(Biquad.of(each)), Numbers::exact));
        return new Model(
                design.name(),
                HostKind.of(target).build().isPresent(),
                Signals.RATE,
                TestSignals.BLOCK,
                Signals.PERIOD,
                design.spec().channels(),
                Host.results(design),
                sweeps,
                knobs,
                guard,
                race,
                Specs.CUTOFF,
                biquads,
                patch.word(),
                copies,
                frames,
                Numbers.exact((double) frames / Signals.RATE),
                record);
    }

    /** The guard, once it has been found in the generated files too, so that the two sides cannot drift apart. */
    private static String guard(TargetId target, EngineSandbox sandbox) throws IOException {
        String guard =
                switch (target) {
                    case CSOUND, CSOUND_PLUGIN ->
                        "select(aIn, aHuge, select(aIn, aMinusHuge, aZero, aZero, aIn), aZero, aZero)";
                    case PD, PD_EXTERNAL -> "expr~ if((\\$v1 < 1e+38) - (\\$v1 < (-1e+38)) \\, \\$v1 \\, 0)";
                    case SUPERCOLLIDER, SUPERCOLLIDER_PLUGIN -> "Sanitize.ar(in)";
                    case JAVA, C -> throw new IllegalArgumentException("its peers have no guard");
                };
        if (HostKind.of(target)
                .build()
                .isPresent()) { // A plugin's guard is in its C, and the stock one does the same for the peer.
            return guard;
        }
        try (Stream<Path> files = Files.list(sandbox.file("filter"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains(guard)) {
                    return guard;
                }
            }
        }
        throw new Unavailable("the generated guard is not `" + guard + "`; give the peer the same one in Rig.java");
    }
}
