package dev.polesmith.target.java;

import dev.polesmith.kernel.Expr;
import dev.polesmith.plan.Statement;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;

/** Shares work that is too long for one method among several. */
final class MethodSplit {
    /** HotSpot compiles no method of more than 8,000 bytes. */
    static final int COMPILED = 7500;

    /** No method may pass 65,535 bytes, and a constructor also runs the fields' initialisers. */
    static final int LOADED = 30_000;

    /** At most what it takes to store a value. */
    static final int STORE = 6;

    private final IdentityHashMap<Statement, Integer> parts = new IdentityHashMap<>();
    private int count = 1;

    /** Work of up to {@code limit} bytes stays whole. A statement of size 0 has no part in it. */
    MethodSplit(List<Statement> statements, ToIntFunction<Statement> size, int limit) {
        boolean whole = statements.stream().mapToInt(size).sum() <= limit;
        int used = 0;
        for (Statement statement : statements) {
            int bytes = size.applyAsInt(statement);
            if (!whole && used > 0 && used + bytes > COMPILED) {
                count++;
                used = 0;
            }
            used += bytes;
            if (bytes > 0) {
                parts.put(statement, count);
            }
        }
    }

    /** At most the bytes that compute and store a value. */
    static int bytes(Expr value) {
        return STORE + nodes(value);
    }

    private static int nodes(Expr value) {
        return value instanceof Expr.Apply apply
                ? (apply.op().isInfix() ? 1 : 3)
                        + apply.operands().stream().mapToInt(MethodSplit::nodes).sum()
                : 4;
    }

    int count() {
        return count;
    }

    boolean isWhole() {
        return count == 1;
    }

    /** Counted from 1, or 0 for a statement that is not of this work. */
    int partOf(Statement statement) {
        return parts.getOrDefault(statement, 0);
    }
}
