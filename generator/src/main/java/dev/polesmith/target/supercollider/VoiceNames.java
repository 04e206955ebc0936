package dev.polesmith.target.supercollider;

import dev.polesmith.spec.Control;
import dev.polesmith.target.Sclang;
import dev.polesmith.text.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The names of the controls as arguments of the voice, where a pattern's events have given some names a meaning. */
final class VoiceNames {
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

    private VoiceNames() {}

    /** {@code freq} is the pitch there, so a control of that name becomes {@code filterFreq}. */
    static Map<Control, String> of(Map<Control, String> inClass) {
        Set<String> used = new HashSet<>(inClass.values());
        Map<Control, String> names = new LinkedHashMap<>();
        inClass.forEach((control, name) -> {
            String free = name;
            if (TAKEN.contains(name)) {
                do {
                    free = "filter" + Words.capitalised(free);
                } while (!used.add(free));
            }
            names.put(control, free);
        });
        return shortened(names);
    }

    /** A name that is too long for the server is cut, and ends in the control's number. */
    static Map<Control, String> shortened(Map<Control, String> names) {
        Map<Control, String> fitting = new LinkedHashMap<>();
        names.forEach((control, name) -> {
            String number = "_" + (fitting.size() + 1);
            fitting.put(
                    control,
                    name.length() <= Sclang.LONGEST_NAME
                            ? name
                            : name.substring(0, Sclang.LONGEST_NAME - number.length()) + number);
        });
        return fitting;
    }
}
