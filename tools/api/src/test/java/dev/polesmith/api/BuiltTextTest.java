package dev.polesmith.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class BuiltTextTest {
    @ParameterizedTest
    @ValueSource(
            ints = {
                0, 8, 9, 10, 12, 13, 27, '"', '\\', 0x7f, 0x85, 0xa0, 0xf6, 0x201c, 0x2028, 0xd800, 0xfeff, 0xffff,
                0x1f3b5
            })
    void anyCharacterOfATextSurvivesTheSpec(int code) {
        String text = "a" + Character.toString(code) + "b";
        FilterSpec spec = FilterSpec.named("Odd")
                .with("description", text)
                .stage("gain", Map.of("gain", -6))
                .build();

        assertThat(new Load(LoadSettings.builder().build()).loadFromString(spec.text()))
                .asInstanceOf(InstanceOfAssertFactories.MAP)
                .containsEntry("description", text);
        assertThat(spec.design().warnings()).isEmpty();
    }

    @Test
    void aBuiltSpecTakesExpressionsAndTables() {
        FilterDesign design = FilterSpec.named("Shaped")
                .control("knob", 0, 0, 1)
                .let("level", Map.of("from", "knob", "values", List.of(-6, 6)))
                .let("most", "max(level, -3)")
                .stage("gain", Map.of("gain", "most / n", "each", Map.of("n", List.of(1, 2))))
                .build()
                .design();
        assertThat(design.response(48_000, 100, Map.of("knob", 1.0)).get(0).magnitudeDb())
                .isBetween(8.999, 9.001);
    }
}
