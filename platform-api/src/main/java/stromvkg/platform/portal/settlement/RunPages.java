package stromvkg.platform.portal.settlement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.ProgressBar;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

@Controller
class RunPages {
    private static final String API = "/api/v1/backoffice/settlement";
    private static final String RUNS = "/backoffice/settlement/runs";

    @MenuEntry(label = "runs", order = 600)
    @PageMapping(RUNS)
    Screen runs(Visit visit) {
        return Screen.of("runs")
                .actions(Link.to("setup", "/backoffice/settlement/setup"))
                .add(
                        Note.warning("runs.no-issuer")
                                .when(visit.is(Role.TSO)
                                        && visit.get(API + "/issuers").isEmpty()),
                        Section.of("agenda", agenda(visit).action(RunPages::next)),
                        Section.of(
                                "runs.all",
                                Table.from(API + "/runs")
                                        .link("id", RUNS + "/{id}")
                                        .label("run")
                                        .code("scope.kind")
                                        .computed("period", run -> DocumentPages.period(visit, run.get("scope")))
                                        .number("documents", "")
                                        .label("documentCount")
                                        .money("claims", "credits")
                                        .status("status")
                                        .filter("status", "prepared", "released", "discarded")),
                        Section.of(
                                "runs.other",
                                Block.actions(
                                        Form.post("run.correct", API + "/run-requests")
                                                .fixed("kind", "correction")
                                                .select("year", Years.begun(visit), "year", "{name}")
                                                .folded()
                                                .secondary()
                                                .then(RUNS + "/{run}"),
                                        Form.post("run.interest", API + "/run-requests")
                                                .fixed("kind", "interest")
                                                .secondary()
                                                .then(RUNS + "/{run}"))));
    }

    @PageMapping(RUNS + "/{id}")
    Screen run(Visit visit, @PathVariable String id) {
        Optional<JsonNode> request = visit.find(API + "/runs/{}/request", id);
        if (request.isPresent() && visit.find(API + "/runs/{}", id).isEmpty()) {
            return Screen.of("run.one", id).under("runs", RUNS).add(progress(request.get(), ""));
        }
        JsonNode run = visit.get(API + "/runs/{}", id);
        String status = run.get("status").asString();
        boolean prepared = status.equals("prepared");
        boolean own = run.get("preparedBy").asString().equals(visit.caller().subject());
        List<JsonNode> prices = run.get("prices")
                .valueStream()
                .filter(price -> price.get("after").asDecimal().signum() != 0
                        || price.path("before").asDecimal(BigDecimal.ZERO).signum() != 0)
                .toList();
        return Screen.of("run.one", id)
                .under("runs", RUNS)
                .actions(Cell.badge("status", status))
                .add(
                        request.map(latest -> progress(latest, status)).orElse(Block.NONE),
                        Facts.figures(run)
                                .number("documents", "")
                                .label("documentCount")
                                .money("claims", "credits"),
                        Section.of(
                                "details",
                                Facts.of(run)
                                        .code("scope.kind")
                                        .computed("period", whole -> DocumentPages.period(visit, whole.get("scope")))
                                        .text("preparedBy")
                                        .date("preparedAt")
                                        .text("closedBy")
                                        .date("closedAt"),
                                Note.info("run.second-person").when(prepared && own),
                                Block.actions(
                                                Form.post("run.release", API + "/runs/{}/release-requests", id)
                                                        .folded()
                                                        .when(!own),
                                                Form.post("run.discard", API + "/runs/{}/discard", id)
                                                        .danger())
                                        .when(prepared)),
                        Section.of(
                                        "run.prices",
                                        Table.of(prices)
                                                .date("month")
                                                .money("before", "after")
                                                .first(12))
                                .when(!prices.isEmpty()),
                        Section.of(
                                "run.changes",
                                Table.from(API + "/runs/{}/changes", id)
                                        .text("bid")
                                        .code("document")
                                        .label("kind")
                                        .code("position.kind")
                                        .label("position")
                                        .date("position.month")
                                        .money("position.billedBefore", "position.total")
                                        .label("newTotal")
                                        .money("position.amount")
                                        .label("difference")
                                        .empty("run.no-changes")),
                        status.equals("released")
                                ? Section.of(
                                        "documents",
                                        DocumentPages.table(visit, DocumentPages.DOCUMENTS + "?run={}", id))
                                : Block.NONE);
    }

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 40)
    Block due(Visit visit) {
        return Section.of("agenda", agenda(visit).first(5), Link.to("runs", RUNS))
                .when(!visit.list(API + "/agenda").isEmpty());
    }

    /** What became of the latest request, for as long as that says something of the run. */
    private static Block progress(JsonNode request, String runStatus) {
        return switch (request.get("status").asString()) {
            case "pending" -> ProgressBar.waiting("run.computing");
            case "parked" -> Note.warning("run.parked");
            case "refused" ->
                Block.all(List.of(Note.warning("run.refused"), Findings.of(request.get("findings"))))
                        .when(runStatus.isEmpty() || runStatus.equals("prepared"));
            default -> Note.success("run.is-" + runStatus).when(!runStatus.equals("discarded"));
        };
    }

    private static Table agenda(Visit visit) {
        Table table = Table.from(API + "/agenda").code("scope.kind");
        if (!visit.is(Role.TSO)) {
            table.code("scope.zone");
        }
        return table.computed("period", task -> DocumentPages.period(visit, task.get("scope")))
                .deadline("dueOn")
                .text("section")
                .empty("agenda.empty");
    }

    private static Block next(JsonNode task) {
        if (task.hasNonNull("preparedRun")) {
            return Link.to("run.review", RUNS + "/{}", task.get("preparedRun"));
        }
        JsonNode scope = task.get("scope");
        Form form = Form.post("run.prepare", API + "/run-requests")
                .fixed("kind", scope.get("kind"))
                .then(RUNS + "/{run}");
        Stream.of("month", "year")
                .filter(scope::hasNonNull)
                .findFirst()
                .ifPresent(period -> form.fixed(period, scope.get(period)));
        return form;
    }
}
