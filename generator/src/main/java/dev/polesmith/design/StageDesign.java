package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;

/** A designed stage. It gives its parts for any rate and any values of the controls. */
public sealed interface StageDesign
        permits ClassicalDesign,
                SimpleDesign,
                GivenDesign,
                FormulaDesign,
                DiagramDesign,
                ParallelDesign,
                DelayDesign,
                PerChannelDesign {
    Stage stage();

    /** In the order in which the signal passes them. Their number and kinds are the same at every setting. */
    List<Part> parts(Setting setting);

    /** One line on what the stage is. */
    String describe();

    /** The equations that the user wrote for it, one to a line. */
    default List<String> equations() {
        return List.of();
    }

    /** What one channel passes through, with no {@code per-channel} left in it. */
    default List<StageDesign> inChannel(int channel) {
        return List.of(this);
    }

    static List<StageDesign> inChannel(List<StageDesign> chain, int channel) {
        return chain.stream()
                .flatMap(stage -> stage.inChannel(channel).stream())
                .toList();
    }

    /** Whether it is, or holds, a {@code per-channel}. */
    default boolean differsByChannel() {
        return false;
    }

    /** What becomes of the stage, as in "it is flat", if it is tuned above the top of the spectrum at this setting. */
    default Optional<String> pastTheTop(Setting setting) {
        return Optional.empty();
    }

    /** Whether it is a band whose moving edges lie as close together as they are let. */
    default boolean edgesMeet(Setting setting) {
        return false;
    }

    /** The magnitude that it stands for, if it follows one. */
    default Optional<WantedCurve> wanted(Setting setting) {
        return Optional.empty();
    }

    /** What {@link #pastTheTop} says of a stage whose frequency is clamped. */
    static Optional<String> clamped(double frequency, Setting setting) {
        return Warp.isPastTheTop(frequency, setting.rate())
                ? Optional.of("it is held at " + Unit.HERTZ.show(Tuning.CEILING * setting.rate()))
                : Optional.empty();
    }

    default List<Section> sections(Setting setting) {
        return Lists.only(
                Section.class, parts(setting).stream().flatMap(Part::leaves).toList());
    }

    static List<Part> parts(List<StageDesign> chain, Setting setting) {
        return chain.stream().flatMap(stage -> stage.parts(setting).stream()).toList();
    }
}
