package dev.polesmith.bench;

/**
 * How long and how often things are timed.
 *
 * @param iterationMillis the length of each of JMH's iterations
 * @param renderSeconds the CPU time that our filters should take in one render
 * @param renders how often each patch is rendered
 * @param launches how often a short process is run
 */
record Effort(
        int forks, int warmUps, int iterations, int iterationMillis, double renderSeconds, int renders, int launches) {
    static final Effort FULL = new Effort(2, 5, 5, 200, 0.5, 5, 15);
    static final Effort QUICK = new Effort(1, 4, 3, 150, 0.2, 2, 3);

    /** For the table of voices, which has many figures and no goal to settle. */
    Effort lighter() {
        return new Effort(1, 4, 3, iterationMillis, renderSeconds / 2, 2, launches);
    }
}
