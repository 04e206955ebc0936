package dev.polesmith.audio;

import java.util.Optional;
import java.util.Set;

/**
 * Everything about a sound file but its samples and their number.
 *
 * @param speakers present where a WAV file is WAVE_FORMAT_EXTENSIBLE
 */
public record SoundFormat(
        Container container,
        SampleFormat samples,
        double rate,
        int channels,
        Optional<Speakers> speakers,
        Metadata metadata) {
    private static final Set<String> OF_CHANNELS = Set.of("iXML", "axml", "chna", "CHAN");

    /** These count the beats in the whole file, from which players work out its tempo. */
    private static final Set<String> OF_THE_LENGTH = Set.of("acid", "basc");

    /** Where the channels go: a mask of speaker positions, which may be 0, or an Ambisonic B-format set. */
    public record Speakers(int mask, boolean ambisonic) {
        private static final Set<Integer> NONE_MONO_AND_STEREO = Set.of(0, 4, 3);

        boolean goWithoutSaying() {
            return !ambisonic && NONE_MONO_AND_STEREO.contains(mask);
        }
    }

    /** A format with nothing but what is given. As is usual, a WAV file of more than two channels is extensible. */
    public static SoundFormat plain(Container container, SampleFormat samples, double rate, int channels) {
        Optional<Speakers> speakers =
                container == Container.WAV && channels > 2 ? Optional.of(new Speakers(0, false)) : Optional.empty();
        return new SoundFormat(container, samples, rate, channels, speakers, Metadata.NONE);
    }

    /** This format with changes, and with as much of its speakers and metadata as still applies. */
    public SoundFormat converted(Container other, SampleFormat otherSamples, int otherChannels) {
        boolean sameKind = (other == Container.WAV) == (container == Container.WAV);
        if (sameKind && otherChannels == channels) {
            return new SoundFormat(other, otherSamples, rate, channels, speakers, metadata);
        }
        Metadata.Reason reason = sameKind ? Metadata.Reason.CHANNELS : Metadata.Reason.CONTAINER;
        Metadata left = metadata.without(tag -> !sameKind || OF_CHANNELS.contains(tag.id()), reason);
        boolean implied = speakers.map(Speakers::goWithoutSaying).orElse(true);
        return plain(other, otherSamples, rate, otherChannels)
                .with(implied ? left : left.lacking("speaker positions", reason));
    }

    /** This format for the same sound with a tail. */
    public SoundFormat lengthened() {
        return with(metadata.without(tag -> OF_THE_LENGTH.contains(tag.id()), Metadata.Reason.OUTDATED));
    }

    private SoundFormat with(Metadata other) {
        return new SoundFormat(container, samples, rate, channels, speakers, other);
    }

    int frameBytes() {
        return channels * samples.bytes();
    }
}
