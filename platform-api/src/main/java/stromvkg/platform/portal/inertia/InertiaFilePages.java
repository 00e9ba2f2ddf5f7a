package stromvkg.platform.portal.inertia;

import static stromvkg.platform.portal.inertia.InertiaBlocks.HOME;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** The monthly files and minute values. */
@Controller
class InertiaFilePages {
    private static final String FILES = HOME + "/files";
    private static final String REQUESTS = HOME + "/minute-requests";

    static Table table(Visit visit, String apiPath) {
        return InertiaBlocks.withProvider(
                        visit,
                        Table.from(apiPath)
                                .date("month")
                                .linked(InertiaBlocks.FILE)
                                .text("unit"))
                .status("status")
                .date("dueOn")
                .text("countedVersion")
                .empty("inertia.files.empty");
    }

    private static Block requests(Visit visit, String apiPath) {
        List<JsonNode> requests = visit.list(apiPath);
        return Table.of(requests)
                .link("id", REQUESTS + "/{id}")
                .text("unit")
                .date("days.firstDay", "days.lastDay", "dueOn")
                .status("status")
                .when(!requests.isEmpty());
    }

    @PageMapping({"/bidder/inertia/files", "/backoffice/inertia/files"})
    Screen files(Visit visit) {
        return InertiaBlocks.tab("inertia.files")
                .add(
                        Section.of("inertia.file.new", upload()),
                        table(visit, FILES).filter("status", "awaited", "in-review", "accepted", "rejected"),
                        Section.of("inertia.minute-requests", requests(visit, REQUESTS)));
    }

    @PageMapping({"/bidder/inertia/files/{unit}/{month}", "/backoffice/inertia/files/{unit}/{month}"})
    Screen file(Visit visit, @PathVariable String unit, @PathVariable String month) {
        String path = ApiClient.path("/inertia/files/{}/{}", unit, month);
        JsonNode file = visit.get("~" + path);
        boolean owed = InertiaBlocks.is(file, "awaited") || InertiaBlocks.is(file, "rejected");
        Facts facts = Facts.of(file).link("unit", HOME + "/units/{unit}").text("provider", "countedVersion");
        List<Block> versions = new ArrayList<>(file.get("versions")
                .valueStream()
                .map(version -> version(path, version))
                .toList());
        Collections.reverse(versions);
        String requested = ApiClient.path(REQUESTS + "?unit={}&month={}", unit, month);
        return InertiaBlocks.below(
                        "files", "inertia.file", unit, visit.formats().time(month))
                .actions(
                        InertiaBlocks.status(file),
                        Link.download("inertia.template", "~" + path + "/template")
                                .when(visit.is(Role.BIDDER)))
                .add(
                        Section.of("details", owed ? facts.deadline("dueOn") : facts.date("dueOn")),
                        Block.all(versions),
                        Section.of(versions.isEmpty() ? "inertia.file.new" : "inertia.file.again", upload()),
                        Section.of(
                                        "inertia.minute-requests",
                                        requests(visit, requested),
                                        request(unit, file.get("month")))
                                .when(!versions.isEmpty()));
    }

    @PageMapping({"/bidder/inertia/minute-requests/{id}", "/backoffice/inertia/minute-requests/{id}"})
    Screen minutes(Visit visit, @PathVariable String id) {
        String path = ApiClient.path("/inertia/minute-requests/{}", id);
        JsonNode request = visit.get("~" + path);
        boolean open = !InertiaBlocks.is(request, "closed");
        return InertiaBlocks.below("files", "inertia.minutes", id)
                .actions(
                        InertiaBlocks.status(request),
                        Link.download("inertia.template", "~" + path + "/template")
                                .when(open && visit.is(Role.BIDDER)))
                .add(
                        Section.of(
                                "details",
                                Facts.of(request)
                                        .link("unit", InertiaBlocks.FILE)
                                        .text("provider")
                                        .computed("days", any -> InertiaBlocks.days(visit, request.get("days")))
                                        .text("stateOfCharge", "reasons")
                                        .date("dueOn")),
                        Section.of(
                                        "inertia.minutes.delivered",
                                        findings(Facts.of(request.path("values"))
                                                .date("deliveredAt")
                                                .text("comparedVersion")),
                                        downloads("~" + path + "/values", "~" + path + "/findings"))
                                .when(request.hasNonNull("values")),
                        Section.of(
                                        "inertia.minutes.new",
                                        Form.put("inertia.minutes.upload", "/api/v1" + path + "/values")
                                                .file("file")
                                                .label("inertia.minute-file")
                                                .previewed(answer -> findings(Facts.of(answer.get("values")))))
                                .when(open),
                        Form.post("inertia.minutes.close", "/api/v1/backoffice" + path + "/closure")
                                .when(open));
    }

    private static Form upload() {
        return Form.post("inertia.file.upload", "/api/v1/inertia/files?name={file}")
                .file("file")
                .label("inertia.monthly-file")
                .previewed(InertiaFilePages::effect)
                .then(InertiaBlocks.FILE);
    }

    /** The month as it would stand: its versions side by side, and which of them counts. */
    private static Block effect(JsonNode file) {
        return Block.all(
                Facts.of(file).text("unit").date("month").status("status").text("countedVersion"),
                Table.of(List.copyOf(file.get("versions").values()))
                        .text("number")
                        .label("inertia.version-number")
                        .text("name")
                        .label("file")
                        .status("status")
                        .number("available.positive", "")
                        .number("available.negative", "")
                        .code("findings.checks"));
    }

    private static Form request(String unit, JsonNode month) {
        YearMonth of = YearMonth.parse(month.asString());
        return Form.post("inertia.minutes.request", "/api/v1/backoffice/inertia/minute-requests")
                .fixed("unit", unit)
                .date("days.firstDay")
                .value(of.atDay(1))
                .date("days.lastDay")
                .value(of.atEndOfMonth())
                .checkbox("stateOfCharge")
                .textarea("reasons")
                .label("inertia.reasons")
                .then(REQUESTS + "/{id}")
                .secondary()
                .folded();
    }

    private static Block version(String file, JsonNode version) {
        String path = file + "/versions/" + version.get("number").asInt();
        String decision = "/api/v1/backoffice" + path + "/decision";
        boolean inReview = InertiaBlocks.is(version, "in-review");
        boolean stands = inReview || InertiaBlocks.is(version, "accepted");
        return Section.of(
                        "inertia.version",
                        findings(Facts.of(version)
                                        .status("status")
                                        .text("name")
                                        .label("file")
                                        .date("deliveredAt")
                                        .number("available.positive", "")
                                        .number("available.negative", ""))
                                .text("reasons"),
                        downloads("~" + path + "/content", "~" + path + "/findings"),
                        Block.actions(
                                InertiaBlocks.grant("inertia.file.accept", decision)
                                        .when(inReview),
                                InertiaBlocks.refuse("inertia.file.reject", decision)
                                        .when(stands),
                                Form.post("inertia.file.withdraw", "/api/v1" + path + "/withdrawal")
                                        .danger()
                                        .when(stands)))
                .about(version.get("number"));
    }

    private static Facts findings(Facts facts) {
        return facts.text("findings.count").code("findings.checks");
    }

    private static Block downloads(String content, String findings) {
        return Block.actions(
                Link.download("inertia.as-delivered", content), Link.download("inertia.findings-csv", findings));
    }
}
