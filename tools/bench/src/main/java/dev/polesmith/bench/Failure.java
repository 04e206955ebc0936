package dev.polesmith.bench;

/** Ends the run: a contestant's output is wrong, or it could not be built or run. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
        super(message);
    }

    Failure(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
