package stromvkg.rules.common;

import java.util.List;
import java.util.stream.Collectors;

/** Input that is not accepted, with every defect found. The command line exits with 2; the API answers with 4xx. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why the input was refused. */
    public enum Kind {
        /** The input itself is wrong. */
        INVALID,
        /** The input does not fit the present state, such as a bid after the bid date. */
        CONFLICT,
        /** The object does not exist, or is none of the caller's business. */
        NOT_FOUND,
        FORBIDDEN,
        TOO_LARGE
    }

    private final Kind kind;
    private final transient List<Finding> findings;

    public Refusal(Kind kind, List<Finding> findings) {
        super(findings.stream().map(Finding::describe).collect(Collectors.joining("\n")));
        this.kind = kind;
        this.findings = List.copyOf(findings);
    }

    public static Refusal invalid(Finding finding) {
        return new Refusal(Kind.INVALID, List.of(finding));
    }

    public static Refusal conflict(Finding finding) {
        return new Refusal(Kind.CONFLICT, List.of(finding));
    }

    public static Refusal forbidden(Finding finding) {
        return new Refusal(Kind.FORBIDDEN, List.of(finding));
    }

    public static Refusal tooLarge(Finding finding) {
        return new Refusal(Kind.TOO_LARGE, List.of(finding));
    }

    public static Refusal notFound(String what, Object id) {
        return new Refusal(Kind.NOT_FOUND, List.of(Finding.of("not-found", "There is no " + what + " " + id + ".")));
    }

    /** Refuses the input as invalid if there is any finding. */
    public static void ifAny(List<Finding> findings) {
        if (!findings.isEmpty()) {
            throw new Refusal(Kind.INVALID, findings);
        }
    }

    public Kind kind() {
        return kind;
    }

    public List<Finding> findings() {
        return findings;
    }
}
