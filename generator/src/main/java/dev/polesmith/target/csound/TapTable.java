package dev.polesmith.target.csound;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A convolution's taps as a global function table. An opcode takes only so many arguments, so they come in parts. */
public record TapTable(String name, int size, boolean whole, List<Piece> pieces) {
    private static final int PIECE = 500;

    /** The taps from an offset on, as rows of text. */
    public record Piece(int offset, List<String> rows) {}

    static TapTable of(String filter, Convolution convolution) {
        List<Double> taps = convolution.taps();
        List<Piece> pieces = new ArrayList<>();
        for (int offset = 0; offset < taps.size(); offset += PIECE) {
            List<Double> part = taps.subList(offset, Math.min(taps.size(), offset + PIECE));
            pieces.add(new Piece(offset, Numbers.rows(part, Numbers::exact, ", ", ",")));
        }
        return new TapTable(filter + "_taps" + convolution.tag(), taps.size(), pieces.size() == 1, pieces);
    }
}
