package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.guide.StarterText;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarterAsDiagramTest {
    private static final int LENGTH = 4096;

    /** Loud noise through generated Java, while the controls leap between their ends and their defaults. */
    private static double[] sound(Fixture fixture) throws Exception {
        double[] noise = Fixture.noise(LENGTH);
        List<IntToDoubleFunction> controls = Lists.map(
                fixture.design().spec().controls(),
                control -> n ->
                        List.of(control.initial(), control.max(), control.min()).get(n / 512 % 3));
        return new JavaFilter(fixture.design(), fixture.text(".java"))
                .run(new TestSignals(48_000, LENGTH, List.of(n -> 6 * noise[n]), controls))
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ladder", "diode-ladder", "sallen-key", "svf", "phaser", "flanger"})
    void soundsAsThePlainStarterDoes(String word) throws Exception {
        StageType type = Spelled.find(word, StageTypes.ALL).orElseThrow();
        String drawn = StarterText.asDiagram(type).orElseThrow();

        assertThat(drawn).contains("- type: diagram").containsPattern("(?m)^ {6}\\w+: [^{#]*in\\b[^#\n]*\n {6}\\w+: ");
        assertThat(drawn.lines()).allMatch(line -> line.length() <= 100);
        Fixture fixture = Fixture.of(drawn, TargetId.values());
        assertThat(fixture.messages().text()).isEmpty();
        assertThat(Fixture.errorDb(sound(fixture), sound(Fixture.of(StarterText.of(type), TargetId.JAVA))))
                .isLessThan(-240);
    }
}
