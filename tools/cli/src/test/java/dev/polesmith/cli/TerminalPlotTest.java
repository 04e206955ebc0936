package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plot at the end of {@code design}. */
class TerminalPlotTest {
    @TempDir
    Path folder;

    private List<String> plot(String spec) throws IOException {
        Session session = new Session(folder);
        assertThat(session.run("design", session.write("tone.yaml", spec))).isZero();
        List<String> lines = session.out
                .substring(session.out.indexOf("Magnitude (dB)"))
                .lines()
                .toList();
        assertThat(lines).hasSizeBetween(8, 16).allMatch(line -> line.length() <= 80);
        return lines;
    }

    /** What stands where a level's row crosses a frequency's column. */
    private static char at(List<String> plot, String frequency, String level) {
        int column = (plot.get(plot.size() - 1) + " ").indexOf(" " + frequency + " ") + 1 + frequency.length() / 2;
        return plot.stream()
                .filter(line -> line.strip().startsWith(level + " +"))
                .findFirst()
                .orElseThrow()
                .charAt(column);
    }

    @Test
    void aSecondOrderLowPassFallsByFortyDecibelsADecade() throws IOException {
        List<String> plot = plot("chain: [{type: butterworth, mode: lowpass, order: 2, cutoff: 100}]");
        assertThat(at(plot, "20", "0")).isEqualTo('*');
        assertThat(at(plot, "1k", "-40")).isEqualTo('*');
        assertThat(at(plot, "1k", "0")).isEqualTo('.');
        assertThat(at(plot, "1k", "-60")).isEqualTo('.');
    }

    @Test
    void aNarrowPeakReachesItsHeight() throws IOException {
        List<String> plot = plot("chain: [{type: peak, center: 2k, q: 5000, gain: 20}]");
        assertThat(at(plot, "2k", "20")).isEqualTo('*');
        assertThat(at(plot, "1k", "20")).isEqualTo('.');
    }

    @Test
    void eachOutputHasASymbolAndTheKeyFitsTheLine() throws IOException {
        List<String> two = plot("outputs: {dry: [], soft: [{type: gain, gain: -20}]}");
        assertThat(two.get(0)).isEqualTo("Magnitude (dB)   * dry   o soft");
        assertThat(at(two, "1k", "-20")).isEqualTo('o');
        String many = IntStream.range(0, 32)
                .mapToObj(i -> "band" + i + ": [{type: gain, gain: " + -i + "}]")
                .collect(Collectors.joining(", ", "outputs: {", "}"));
        assertThat(plot(many).get(0)).endsWith("and 27 more");
    }
}
