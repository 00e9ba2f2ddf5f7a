package stromvkg.availability.series;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.web.Download;
import stromvkg.chassis.web.Previewable;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.UploadStatus;

@RestController
class UploadController {
    record Review(boolean accepted, String reason) {}

    record Withdrawal(String reason) {}

    private final Uploads uploads;
    private final UploadLife life;
    private final Blobs blobs;

    UploadController(Uploads uploads, UploadLife life, Blobs blobs) {
        this.uploads = uploads;
        this.life = life;
        this.blobs = blobs;
    }

    @Operation(summary = "List uploads of meter data, prices and quotes, the latest first")
    @GetMapping({"/api/v1/uploads", "/api/v1/backoffice/uploads"})
    Page<Upload> list(Caller caller, @RequestParam(required = false) @Nullable UploadStatus status, Paging paging) {
        ViewQuery<Upload> visible = uploads.visibleTo(caller);
        if (status != null) {
            visible.whereSql("coalesce(body->>'status', 'accepted') = ?", status.code());
        }
        return visible.orderByDescending("at").page(paging, "fileName", "content", "plants");
    }

    @Operation(summary = "An upload with its import report")
    @GetMapping({"/api/v1/uploads/{id}", "/api/v1/backoffice/uploads/{id}"})
    Upload get(Caller caller, @PathVariable String id) {
        return uploads.get(caller, id);
    }

    @Operation(summary = "The uploaded file, byte for byte")
    @GetMapping({"/api/v1/uploads/{id}/file", "/api/v1/backoffice/uploads/{id}/file"})
    ResponseEntity<byte[]> file(Caller caller, @PathVariable String id) {
        Upload upload = uploads.get(caller, id);
        if (!upload.fileKept()) {
            throw Refusal.notFound("file of upload", id);
        }
        return Download.of(upload.fileName(), MediaType.APPLICATION_OCTET_STREAM, blobs.get(upload.hash()));
    }

    @Operation(summary = "Accept or reject an upload that waits for review")
    @Previewable
    @PostMapping("/api/v1/backoffice/uploads/{id}/review")
    Upload review(Caller caller, @PathVariable String id, @RequestBody Review review) {
        return life.review(caller, id, review.accepted(), review.reason());
    }

    @Operation(summary = "Take an upload back; what it had replaced counts again")
    @Previewable
    @PostMapping({"/api/v1/uploads/{id}/withdrawal", "/api/v1/backoffice/uploads/{id}/withdrawal"})
    Upload takeBack(Caller caller, @PathVariable String id, @RequestBody Withdrawal withdrawal) {
        return life.takeBack(caller, id, withdrawal.reason());
    }
}
