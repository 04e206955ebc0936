package dev.polesmith.importer;

import dev.polesmith.source.Place;
import java.util.List;
import java.util.Map;

/** A line of an equaliser's file, with its numbers still as text: their meaning depends on the whole file. */
sealed interface Command {
    Place place();

    record Preamp(Place place, Token gain) implements Command {}

    /** In ms, or else in samples. */
    record Delay(Place place, Token length, boolean milliseconds) implements Command {}

    record Filter(Place place, Token word, FilterType type, Map<Field, Token> fields) implements Command {}

    /** A {@code GraphicEQ} line: a frequency and a gain for each point. */
    record Graphic(Place place, List<List<Token>> points) implements Command {}

    record Iir(Place place, List<Token> b, List<Token> a) implements Command {}

    /** The equaliser that REW made the following filters for. */
    record Model(Place place, String name) implements Command {}

    /** A filter that is switched off. */
    record Off(Place place) implements Command {}

    /** A slot of type None. */
    record Unused(Place place) implements Command {}

    /** No channels stands for all of them. */
    record Select(Place place, List<Channel> channels) implements Command {}

    record Include(Place place, String path, String written) implements Command {}

    /** A command that no stage can stand for. One that is not {@code global} touches only the selected channels. */
    record Unsupported(Place place, String cause, String cure, boolean global) implements Command {}
}
