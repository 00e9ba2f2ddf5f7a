package stromvkg.rules.common;

/** A decision of this project where the law is silent. Each part of the law lists its own in an enum. */
public interface Reading extends Coded {
    /** The decision, as a sentence. */
    String text();
}
