package stromvkg.chassis.bulk;

import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;

@RestController
class WorkController {
    private static final String WORK = "/api/v1/operations/${spring.application.name}/work";

    private final WorkItems items;

    WorkController(WorkItems items) {
        this.items = items;
    }

    @Operation(summary = "The bulk work that is still to do, the parked items first")
    @GetMapping(WORK)
    Page<WorkItem> list(Paging paging) {
        return items.page(paging);
    }

    @Operation(summary = "Give a parked item new attempts")
    @PostMapping(WORK + "/{id}/retry")
    WorkItem retry(@PathVariable long id) {
        return items.retry(id);
    }
}
