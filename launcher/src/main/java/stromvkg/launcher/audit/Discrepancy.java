package stromvkg.launcher.audit;

/** The first thing in a bundle that does not agree. */
final class Discrepancy extends RuntimeException {
    private static final long serialVersionUID = 1;

    Discrepancy(String place, String what) {
        super(place + ": " + what);
    }
}
