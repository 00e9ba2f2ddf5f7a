package stromvkg.chassis.client;

import java.util.List;
import java.util.stream.Collectors;
import stromvkg.rules.common.Finding;

/** The API answered with a problem. */
public final class ApiFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient List<Finding> findings;

    ApiFailure(String request, int status, List<Finding> findings) {
        super(request + " gave " + status + ": "
                + findings.stream().map(Finding::describe).collect(Collectors.joining("; ")));
        this.status = status;
        this.findings = findings;
    }

    public int status() {
        return status;
    }

    public List<Finding> findings() {
        return findings;
    }
}
