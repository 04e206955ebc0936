package dev.polesmith.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A process and those that it has been seen to start, which may outlive it. */
final class ProcessTree {
    private final Process root;
    private final Set<ProcessHandle> seen = new LinkedHashSet<>();

    ProcessTree(Process root) {
        this.root = root;
    }

    Process root() {
        return root;
    }

    synchronized void look() {
        root.descendants().forEach(seen::add);
    }

    /** Parents go first, so that none starts another in place of a child that has been killed. */
    synchronized void kill() {
        kill(root.toHandle());
        seen.forEach(ProcessTree::kill);
        seen.clear();
        root.destroyForcibly().onExit().join();
    }

    private static void kill(ProcessHandle process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.children().toList();
            process.destroyForcibly();
            children.forEach(ProcessTree::kill);
        }
    }
}
