package dev.polesmith.target.csound;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** A convolution's taps as a global function table. An opcode takes only so many arguments, so they come in parts. */
public record TapTable(String name, int size, boolean whole, List<Piece> pieces) {
    private static final int PIECE = 500;

    /** The taps from an offset on, as rows of text. */
    public record Piece(int offset, List<String> rows) {}

    static TapTable of(String filter, Convolution convolution) {
        List<Double> taps = convolution.taps();
        List<Piece> pieces = IntStream.iterate(0, offset -> offset < taps.size(), offset -> offset + PIECE)
                .mapToObj(offset -> new Piece(
                        offset,
                        Numbers.rows(
                                taps.subList(offset, Math.min(taps.size(), offset + PIECE)),
                                Numbers::exact,
                                ", ",
                                ",")))
                .toList();
        return new TapTable(filter + "_taps" + convolution.tag(), taps.size(), pieces.size() == 1, pieces);
    }
}
