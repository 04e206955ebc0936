package dev.polesmith.engine;

/** An engine crashed, complained, did not finish or wrote nothing. */
public final class EngineFault extends Exception {
    private static final long serialVersionUID = 1L;

    public EngineFault(String message) {
        super(message);
    }
}
