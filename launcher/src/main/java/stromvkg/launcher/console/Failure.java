package stromvkg.launcher.console;

/** A command cannot go on, though its input is right, as with a busy port. Its message is printed; the status is 1. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }
}
