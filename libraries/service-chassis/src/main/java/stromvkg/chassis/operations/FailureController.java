package stromvkg.chassis.operations;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.worker.Failures;

@RestController
class FailureController {
    private final Failures failures;

    FailureController(Failures failures) {
        this.failures = failures;
    }

    @Operation(summary = "The background work that keeps failing in the instance that answers, and why")
    @GetMapping("/api/v1/operations/${spring.application.name}/failures")
    List<Failures.Failure> list() {
        return failures.details();
    }
}
