package stromvkg.platform.portal.curtailment;

import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.api.curtailment.ReliefUpload;
import stromvkg.api.curtailment.ReliefUploadsApi;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.TypedCalls;
import stromvkg.chassis.security.Role;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.UploadStatus;

/** An upload after its receipt: what it changed, its review, and taking it back. */
@Controller
class ReliefUploadPages {
    private static final String UPLOADS = Relief.HOME + "/uploads";

    static Table list() {
        return Table.from(UPLOADS)
                .date("at")
                .label("upload.at")
                .linked(UPLOADS + "/{id}")
                .code("content")
                .text("fileName")
                .status("status")
                .filter("status", "accepted", "waiting", "rejected", "taken-back")
                .empty("uploads.none");
    }

    static Block changes(ReliefUpload upload) {
        String unit = List.of("day-ahead", "id-aep").contains(upload.content()) ? Relief.PRICE : "MWh";
        return Table.of(upload.changes())
                .text("subject")
                .label("change.subject")
                .date("month")
                .number("quarterHours", "")
                .label("change.quarterHours")
                .number("before", unit)
                .label("change.before")
                .number("after", unit)
                .label("change.after")
                .empty("changes.none");
    }

    @PageMapping({Relief.OWN + "/uploads/{id}", Relief.BACK_OFFICE + "/uploads/{id}"})
    Screen upload(Visit visit, @PathVariable String id) {
        ReliefUpload upload = TypedCalls.of(ReliefUploadsApi.class, visit.api(), visit.apiPath("~"))
                .get(id);
        String path = ApiClient.path("/uploads/{}", id);
        boolean waits = upload.status() == UploadStatus.WAITING;
        return Screen.of("upload.title", Objects.requireNonNullElse(upload.fileName(), visit.text("upload.typed")))
                .under("tab.data", Relief.HOME + "/data")
                .actions(
                        Cell.badge("status", upload.status().code()),
                        Link.download("upload.file", Relief.HOME + path + "/file")
                                .when(upload.hash() != null && !(upload.spansZones() && visit.is(Role.TSO))))
                .add(
                        Findings.of(upload.doubts()),
                        Section.of(
                                "details",
                                Facts.of(upload)
                                        .code("content")
                                        .date("at")
                                        .label("upload.at")
                                        .text("bidder", "reason")),
                        Section.of("upload.changes", changes(upload)),
                        Block.actions(
                                decision("upload.accept", Relief.BACK_OFFICE_API + path + "/review")
                                        .fixed("accepted", true)
                                        .when(waits),
                                decision("upload.reject", Relief.BACK_OFFICE_API + path + "/review")
                                        .fixed("accepted", false)
                                        .when(waits),
                                decision("upload.take-back", Relief.HOME + path + "/withdrawal")
                                        .when(upload.status() == UploadStatus.ACCEPTED
                                                || (waits && visit.is(Role.BIDDER)))));
    }

    private static Form decision(String key, String path) {
        return Form.post(key, path)
                .text("reason")
                .previewed(answer -> changes(Json.MAPPER.treeToValue(answer, ReliefUpload.class)))
                .folded();
    }
}
