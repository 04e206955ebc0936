package dev.polesmith.reference;

import dev.polesmith.spec.Diagram;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of a part, and of the parts inside it. It grows as it is used. */
final class Memory {
    private final List<Memory> children = new ArrayList<>();
    private double[] values = new double[0];
    private int position;
    private @Nullable Diagrams diagram;

    Memory child(int index) {
        while (children.size() <= index) {
            children.add(new Memory());
        }
        return children.get(index);
    }

    Diagrams diagram(Diagram drawn) {
        if (diagram == null) {
            diagram = new Diagrams(drawn);
        }
        return diagram;
    }

    double loudestDrive() {
        return children.stream()
                .mapToDouble(Memory::loudestDrive)
                .reduce(diagram == null ? 0 : diagram.loudestDrive(), Math::max);
    }

    double[] values(int size) {
        if (values.length == 0) {
            values = new double[size];
        }
        return values;
    }

    /** As a delay line: the value that was pushed {@code age} pushes ago, from 1. */
    double past(int size, int age) {
        return values(size)[Math.floorMod(position - age, size)];
    }

    void push(int size, double value) {
        values(size)[position] = value;
        position = (position + 1) % size;
    }

    static double withoutDenormals(double value) {
        return Math.abs(value) < 1e-250 ? 0 : value;
    }
}
