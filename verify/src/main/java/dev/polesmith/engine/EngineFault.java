package dev.polesmith.engine;

import java.io.IOException;

/** An engine crashed, complained, did not finish or wrote nothing. */
public final class EngineFault extends IOException {
    private static final long serialVersionUID = 1L;

    public EngineFault(String message) {
        super(message);
    }
}
