package dev.polesmith.audio;

import java.util.List;
import java.util.Optional;

/**
 * Everything about a sound file but its samples and their number.
 *
 * @param speakers present where a WAV file is WAVE_FORMAT_EXTENSIBLE
 * @param metadata the chunks that stay true when the sound is filtered
 */
public record SoundFormat(
        Container container,
        SampleFormat samples,
        double rate,
        int channels,
        Optional<Speakers> speakers,
        List<Metadata> metadata) {

    /** Where the channels go: a mask of speaker positions, which may be 0, or an Ambisonic B-format set. */
    public record Speakers(int mask, boolean ambisonic) {}

    /** A format with nothing but what is given. As is usual, a WAV file of more than two channels is extensible. */
    public static SoundFormat plain(Container container, SampleFormat samples, double rate, int channels) {
        Optional<Speakers> speakers =
                container == Container.WAV && channels > 2 ? Optional.of(new Speakers(0, false)) : Optional.empty();
        return new SoundFormat(container, samples, rate, channels, speakers, List.of());
    }

    /** This format with changes, and with as much of its speakers and metadata as still applies. */
    public SoundFormat converted(Container other, SampleFormat otherSamples, int otherChannels) {
        SoundFormat plain = plain(other, otherSamples, rate, otherChannels);
        if ((other == Container.WAV) != (container == Container.WAV)) {
            return plain;
        }
        boolean sameChannels = otherChannels == channels;
        return new SoundFormat(
                other,
                otherSamples,
                rate,
                otherChannels,
                sameChannels ? speakers : plain.speakers,
                metadata.stream()
                        .filter(chunk -> sameChannels || !chunk.describesChannels())
                        .toList());
    }

    int frameBytes() {
        return channels * samples.bytes();
    }
}
