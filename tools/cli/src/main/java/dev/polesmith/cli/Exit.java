package dev.polesmith.cli;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int ENGINE_MISSING = 3;

    private Exit() {}
}
