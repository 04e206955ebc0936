package dev.polesmith.target.supercollider;

import dev.polesmith.plan.Program;
import dev.polesmith.target.DemoSweep;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Sclang;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A control, for the templates.
 *
 * @param name as an argument of the class
 * @param key as an argument of an effect's SynthDef
 * @param inVoice as an argument of the voice
 * @param literal the initial value where a negative number needs brackets
 * @param turn where the demo takes it, along {@code curve}
 */
public record Knob(
        String name,
        String key,
        String inVoice,
        String label,
        String unit,
        String min,
        String max,
        String initial,
        String literal,
        String range,
        boolean logarithmic,
        boolean audioRate,
        String rate,
        String turn,
        String curve) {

    /** The keys of the default event, then the voice's own arguments and variables. */
    private static final Set<String> TAKEN = Set.of(
            ("addAction amp args bufnum callback ctranspose db degree delta detune detunedFreq dur finish freq gate group"
                            + " gtranspose harmonic hasGate id instrument isPlaying isRest lag latency legato midinote msgFunc mtranspose note octave"
                            + " octaveRatio pan play root scale schedBundle schedBundleArray sendGate server stepsPerOctave stretch strum"
                            + " strumEndsTogether sustain synthLib tempo timingOffset trig type variant velocity"
                            + " parent proto bufpos defaultMsgFunc eventTypes filename freeServerNode freqToNote freqToScale genarray gencmd genflags"
                            + " getBundleArgs getMsgFunc leaveOpen midiEventFunctions midicmd numchannels numframes parentTypes releaseServerNode"
                            + " schedStrummedNote synthDefName addToCleanup removeFromCleanup"
                            + " buffer envelope held key output pitch sound")
                    .split(" ", -1));

    /** In the voice {@code freq} is the pitch, so a control of that name becomes {@code filterFreq}. */
    private static String free(String name, Set<String> used) {
        String free = name;
        if (TAKEN.contains(name)) {
            do {
                free = "filter" + Words.capitalised(free);
            } while (!used.add(free));
        }
        return free;
    }

    /** A name that is too long for the server is cut, and ends in the control's number. */
    private static String shortened(String name, int number) {
        String end = "_" + number;
        int room = Sclang.LONGEST_NAME;
        return name.length() <= room ? name : name.substring(0, room - end.length()) + end;
    }

    static List<Knob> of(Program program, Names names) {
        Set<String> used = new HashSet<>();
        program.controls().values().forEach(variable -> used.add(names.of(variable)));
        List<Knob> knobs = new ArrayList<>();
        program.controls().forEach((control, variable) -> {
            String name = names.of(variable);
            DemoSweep demo = DemoSweep.of(control);
            knobs.add(new Knob(
                    name,
                    shortened(name, knobs.size() + 1),
                    shortened(free(name, used), knobs.size() + 1),
                    Words.lowerCamel(control.name()),
                    control.unit().symbol(),
                    Numbers.exact(control.min()),
                    Numbers.exact(control.max()),
                    Numbers.exact(control.initial()),
                    ScPrinter.literal(Numbers.exact(control.initial())),
                    Header.range(control),
                    control.isLogarithmic(),
                    control.audioRate(),
                    control.audioRate() ? "ar" : "kr",
                    Numbers.exact(demo.turn()),
                    demo.exponential() ? "exp" : "lin"));
        });
        return knobs;
    }
}
