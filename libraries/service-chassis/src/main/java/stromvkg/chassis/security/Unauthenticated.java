package stromvkg.chassis.security;

/** A request without a valid token. */
public final class Unauthenticated extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unauthenticated(String message) {
        super(message);
    }
}
