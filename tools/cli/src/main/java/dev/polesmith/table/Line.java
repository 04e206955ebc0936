package dev.polesmith.table;

import java.util.List;

/** A record of a file, and the number of the line on which it starts. */
record Line(int number, List<String> cells) {
    /** Empty beyond the line's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The count of cells without the empty ones at the end. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    boolean isEmpty() {
        return width() == 0;
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Notation::isNumber);
    }
}
