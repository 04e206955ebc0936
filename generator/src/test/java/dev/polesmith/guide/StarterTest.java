package dev.polesmith.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Specs;
import dev.polesmith.spec.CurveStage;
import dev.polesmith.spec.Key;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.TargetId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class StarterTest {
    @ParameterizedTest
    @FieldSource("dev.polesmith.spec.StageTypes#ALL")
    void generatesForEveryTargetWithNoWarning(StageType type) {
        String starter = StarterText.of(type);
        assertThat(Specs.messages(starter, TargetId.values()).text()).isEmpty();
        assertThat(Specs.design(starter).spec().controls().isEmpty())
                .as("only a curve has nothing to play")
                .isEqualTo(type instanceof CurveStage);
        assertThat(Specs.design(starter).stages().get(0).design().stage().type())
                .isEqualTo(type);
    }

    @ParameterizedTest
    @FieldSource("dev.polesmith.spec.StageTypes#ALL")
    void showsEveryKeyOfItsTypeWithAComment(StageType type) {
        String starter = StarterText.of(type);
        for (Key key : type.table().keys()) {
            assertThat(starter).containsPattern("(?m)^ +([-#] )?" + key.word() + ":.* # \\S");
        }
        assertThat(starter.lines()).allMatch(line -> line.length() <= 100);
    }

    @ParameterizedTest
    @FieldSource("dev.polesmith.spec.StageTypes#ALL")
    void itsCommentedLinesWorkAsTheySay(StageType type) {
        assertThat(Edits.of(StarterText.of(type)))
                .isNotEmpty()
                .allSatisfy(spec ->
                        assertThat(Specs.messages(spec, TargetId.JAVA).text()).isEmpty());
    }

    @Test
    void theListHasALineForEachType() {
        assertThat(StarterText.list().lines()).allMatch(line -> line.length() <= 100);
        for (StageType type : StageTypes.ALL) {
            assertThat(StarterText.list()).containsPattern("(?m)^  " + type.word() + "  +\\Q" + type.advice() + "\\E$");
        }
    }
}
