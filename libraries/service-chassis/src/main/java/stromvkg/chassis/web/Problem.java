package stromvkg.chassis.web;

import java.util.List;
import org.springframework.http.HttpStatus;
import stromvkg.rules.common.Finding;

/** An RFC 9457 problem, with every defect as a finding. */
public record Problem(String type, String title, int status, String detail, List<Finding> findings) {
    public static Problem of(HttpStatus status, List<Finding> findings) {
        String more = findings.size() > 1 ? " And " + (findings.size() - 1) + " more." : "";
        String detail = findings.stream().findFirst().map(Finding::describe).orElse("") + more;
        return new Problem("about:blank", status.getReasonPhrase(), status.value(), detail, findings);
    }
}
