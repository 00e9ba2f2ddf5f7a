package stromvkg.chassis.web;

import java.time.Duration;
import java.util.List;
import org.springframework.http.HttpStatus;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;

/** A request that is in order, but cannot be taken now. */
final class NotAdmitted extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Problem problem;
    final Duration retryAfter;

    private NotAdmitted(HttpStatus status, Message reason, Duration retryAfter) {
        super(reason.code());
        this.problem = Problem.of(status, List.of(Finding.of(reason)));
        this.retryAfter = retryAfter;
    }

    static NotAdmitted busy() {
        return new NotAdmitted(HttpStatus.SERVICE_UNAVAILABLE, Message.of("admission.busy"), Duration.ofSeconds(10));
    }

    static NotAdmitted pastOwnShare() {
        return new NotAdmitted(
                HttpStatus.TOO_MANY_REQUESTS, Message.of("admission.too-much-at-once"), Duration.ofSeconds(10));
    }

    static NotAdmitted diskFull() {
        return new NotAdmitted(
                HttpStatus.SERVICE_UNAVAILABLE, Message.of("admission.disk-full"), Duration.ofMinutes(1));
    }
}
