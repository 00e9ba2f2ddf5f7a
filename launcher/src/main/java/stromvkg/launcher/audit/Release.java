package stromvkg.launcher.audit;

/** The releases that a bundle can name. */
final class Release {
    static final String FIRST = "0.1.0";

    /** This one, as in the root {@code pom.xml}. */
    static final String VERSION = "0.2.0";

    private Release() {}
}
