package stromvkg.curtailment.series;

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
import stromvkg.api.curtailment.ReliefUpload;
import stromvkg.api.curtailment.ReliefUploadsApi;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.chassis.web.Previewable;
import stromvkg.curtailment.Api;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.UploadStatus;

@RestController
class UploadController {
    private static final String ONE = "/uploads/{id}";

    private final UploadBook uploads;
    private final UploadLife life;

    UploadController(UploadBook uploads, UploadLife life) {
        this.uploads = uploads;
        this.life = life;
    }

    @Operation(summary = "The uploads of § 13k EnWG, the latest first")
    @GetMapping({Api.OWN + "/uploads", Api.BACK_OFFICE + "/uploads"})
    Page<ReliefUpload> list(
            Caller caller, @RequestParam(required = false) @Nullable UploadStatus status, Paging paging) {
        return uploads.visibleTo(caller)
                .whereGiven("status", status)
                .orderByDescending("at")
                .page(paging, "fileName", "bidder");
    }

    @Operation(summary = "An upload of § 13k EnWG, and what it changed")
    @GetMapping({Api.OWN + ONE, Api.BACK_OFFICE + ONE})
    ReliefUpload get(Caller caller, @PathVariable String id) {
        return uploads.get(caller, id);
    }

    @Operation(summary = "The file of an upload of § 13k EnWG, byte for byte")
    @GetMapping({Api.OWN + ONE + "/file", Api.BACK_OFFICE + ONE + "/file"})
    ResponseEntity<byte[]> file(Caller caller, @PathVariable String id) {
        InputFile file = life.fileOf(caller, id);
        return Download.of(file.name(), MediaType.APPLICATION_OCTET_STREAM, file.bytes());
    }

    @Operation(summary = "Accept or reject an upload of § 13k EnWG that waits for review")
    @Previewable
    @PostMapping(Api.BACK_OFFICE + ONE + "/review")
    ReliefUpload review(Caller caller, @PathVariable String id, @RequestBody ReliefUploadsApi.Review review) {
        return life.review(caller, id, review.accepted(), review.reason());
    }

    @Operation(summary = "Take back an upload of § 13k EnWG; what it had replaced counts again")
    @Previewable
    @PostMapping({Api.OWN + ONE + "/withdrawal", Api.BACK_OFFICE + ONE + "/withdrawal"})
    ReliefUpload takeBack(Caller caller, @PathVariable String id, @RequestBody ReliefUploadsApi.Withdrawal withdrawal) {
        return life.takeBack(caller, id, withdrawal.reason());
    }
}
