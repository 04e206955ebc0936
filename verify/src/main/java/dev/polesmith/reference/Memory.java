package dev.polesmith.reference;

import java.util.ArrayList;
import java.util.List;

/** The state of a part, and of the parts inside it. It grows as it is used. */
final class Memory {
    private final List<Memory> children = new ArrayList<>();
    private double[] values = new double[0];
    private int position;

    Memory child(int index) {
        while (children.size() <= index) {
            children.add(new Memory());
        }
        return children.get(index);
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
