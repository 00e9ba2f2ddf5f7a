package stromvkg.availability.series;

import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Refusal;

@RestController
class UploadController {
    private final Uploads uploads;

    UploadController(Uploads uploads) {
        this.uploads = uploads;
    }

    @Operation(summary = "List uploads of meter data, prices and quotes, the latest first")
    @GetMapping({"/api/v1/uploads", "/api/v1/backoffice/uploads"})
    Page<Upload> list(Caller caller, Paging paging) {
        return uploads.visibleTo(caller).orderByDescending("at").page(paging, "fileName", "content", "plants");
    }

    @Operation(summary = "An upload with its import report")
    @GetMapping({"/api/v1/uploads/{id}", "/api/v1/backoffice/uploads/{id}"})
    Upload get(Caller caller, @PathVariable String id) {
        return uploads.visibleTo(caller)
                .whereSql("id = ?", id)
                .first()
                .orElseThrow(() -> Refusal.notFound("upload", id));
    }
}
