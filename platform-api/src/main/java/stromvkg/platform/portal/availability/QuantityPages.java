package stromvkg.platform.portal.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.readings.ReadingBlocks;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.readings.ReadingSwitch;
import tools.jackson.databind.JsonNode;

/** §§ 65(2) and 68: each bid's months, and their reconciliation between provider and TSO. */
@Controller
class QuantityPages {
    private static final String MONTH_PAGE = "~/quantities/{month}/{bid}";

    @StartPanel(areas = PageArea.BIDDER, order = 50)
    Block toReconcile(Visit visit) {
        JsonNode open = visit.get("~/quantities?status=assessed&reconciliation=open&size=5")
                .path("items");
        return Section.of(
                        "quantities.open",
                        figures(Table.of(open).date("month").link("bid", MONTH_PAGE)),
                        Link.to("show-all", "~/quantities?reconciliation=open"))
                .when(!open.isEmpty());
    }

    @MenuEntry(label = "quantities", order = 505)
    @PageMapping({"/bidder/quantities", "/backoffice/quantities"})
    Screen list(Visit visit) {
        Table table = Table.from(JsonPaths.fill("~/quantities?month={month}&bid={bid}", JsonPaths.json(visit.query())))
                .date("month")
                .link("bid", MONTH_PAGE)
                .status("status");
        return Screen.of("quantities")
                .add(
                        ClosingPages.tabs(visit),
                        Section.of(
                                "quantities.determined",
                                figures(table)
                                        .status("reconciliation")
                                        .filter(
                                                "status",
                                                "assessed",
                                                "no-high-prices",
                                                "not-completed",
                                                "outage",
                                                "not-taking-part")
                                        .filter("reconciliation", "open", "accepted", "disputed", "answered")
                                        .empty("quantities.none")),
                        running(visit));
    }

    @PageMapping({"/bidder/quantities/{month}/{bid}", "/backoffice/quantities/{month}/{bid}"})
    Screen month(Visit visit, @PathVariable String month, @PathVariable String bid) {
        JsonNode row = visit.get("~/quantities/{}/{}", month, bid);
        int version = row.path("version").asInt();
        JsonNode explanation = visit.get("~/quantities/{}/{}/versions/{}", month, bid, version);
        MonthDerivation derivation = new MonthDerivation(explanation.path("derivation"));
        return Screen.of("quantities.month", bid, visit.formats().time(month))
                .under("quantities", "~/quantities")
                .actions(Cell.badge("reconciliation", row.path("reconciliation").asString()))
                .add(
                        keyFigures(row),
                        Findings.of(explanation.path("warnings")),
                        derivation.targetAgainstDelivered(month),
                        reconciliation(row),
                        indicators(visit, bid, month),
                        explained(explanation, derivation),
                        Section.of("quantities.versions", versionTabs(month, bid, version))
                                .when(version > 1));
    }

    @PageMapping({
        "/bidder/quantities/{month}/{bid}/versions/{version}",
        "/backoffice/quantities/{month}/{bid}/versions/{version}"
    })
    Screen version(Visit visit, @PathVariable String month, @PathVariable String bid, @PathVariable String version) {
        JsonNode explanation = visit.get("~/quantities/{}/{}/versions/{}", month, bid, version);
        MonthDerivation derivation = new MonthDerivation(explanation.path("derivation"));
        return below(visit, Screen.of("quantities.version", version), month, bid)
                .add(
                        versionTabs(
                                month,
                                bid,
                                visit.get("~/quantities/{}/{}", month, bid)
                                        .path("version")
                                        .asInt()),
                        Findings.of(explanation.path("warnings")),
                        derivation.targetAgainstDelivered(month),
                        explained(explanation, derivation));
    }

    @PageMapping({"/bidder/quantities/{month}/{bid}/preview", "/backoffice/quantities/{month}/{bid}/preview"})
    Screen preview(Visit visit, @PathVariable String month, @PathVariable String bid) {
        JsonNode preview = visit.get("~/quantities/{}/{}/preview", month, bid);
        MonthDerivation derivation = new MonthDerivation(preview.path("derivation"));
        return Screen.of("quantities.preview", bid, visit.formats().time(month))
                .under("quantities", "~/quantities")
                .add(
                        keyFigures(preview),
                        Findings.of(preview.path("warnings")),
                        derivation.targetAgainstDelivered(month),
                        Section.of("derivation", derivation.tree()));
    }

    private static Screen below(Visit visit, Screen screen, String month, String bid) {
        return screen.under("quantities", "~/quantities")
                .under(Link.named(
                        visit.text("quantities.month", bid, visit.formats().time(month)),
                        "~/quantities/{}/{}",
                        month,
                        bid));
    }

    private static Table figures(Table table) {
        return table.number("indicator", "", 3).number("shortfallRmw", "rMW", 3).number("surplusRmw", "rMW", 3);
    }

    private static Block keyFigures(JsonNode month) {
        Facts figures = Facts.figures(month)
                .number("indicator", "")
                .number("shortfallRmw", "rMW")
                .number("surplusRmw", "rMW");
        if (month.path("excusedRmw").asDecimal().signum() > 0) {
            figures.number("excusedRmw", "rMW");
        }
        return month.hasNonNull("indicator") ? figures : figures.code("status");
    }

    /** The bids of the present year, each with the months that are not yet determined. */
    private static Block running(Visit visit) {
        YearMonth now = YearMonth.from(visit.today());
        List<String> determined = visit.get("/api/v1/public/availability-sums").findValuesAsString("month");
        return Block.all(Stream.of(now, now.minusMonths(1))
                .filter(month -> !determined.contains(month.toString())
                        && !month.atDay(1)
                                .isBefore(visit.market().firstDeliveryYear().firstDay()))
                .map(month -> Section.of(
                                "quantities.running",
                                Table.from("~/function-tests/{}", DeliveryYear.containing(month))
                                        .link("bid", "~/quantities/" + month + "/{bid}/preview")
                                        .text("plants")
                                        .number("reducedMw", "rMW"))
                        .about(visit.formats().time(month.toString())))
                .toList());
    }

    private static Block reconciliation(JsonNode row) {
        String state = row.path("reconciliation").asString();
        String path = ApiClient.path("/quantities/{}/{}", row.path("month"), row.path("bid"));
        JsonNode version = row.path("version");
        return Section.of(
                "reconciliation",
                Table.of(row.path("remarks"))
                        .date("at")
                        .status("step")
                        .number("version", "")
                        .text("text")
                        .label("reason")
                        .when(!row.path("remarks").isEmpty()),
                Block.actions(
                                Form.post("quantities.accept", "/api/v1" + path + "/acceptance")
                                        .fixed("version", version),
                                Form.post("quantities.dispute", "/api/v1" + path + "/dispute")
                                        .fixed("version", version)
                                        .textarea("reason")
                                        .folded()
                                        .when(!state.equals("disputed")))
                        .when(!state.equals("accepted")),
                Form.post("quantities.answer", "/api/v1/backoffice" + path + "/answer")
                        .textarea("reason")
                        .label("answer")
                        .when(state.equals("disputed")));
    }

    private static Block indicators(Visit visit, String bid, String month) {
        DeliveryYear year = DeliveryYear.containing(YearMonth.parse(month));
        List<JsonNode> months = visit.list("~/quantities?bid={}", bid).stream()
                .filter(row ->
                        year.months().contains(YearMonth.parse(row.path("month").asString())))
                .sorted(Comparator.comparing(row -> row.path("month").asString()))
                .toList();
        return Section.of(
                        "quantities.year",
                        Chart.of("indicator", months, "month", "")
                                .bars("indicator")
                                .level("indicator.owed", BigDecimal.ONE))
                .about(year)
                .when(months.stream().anyMatch(row -> row.hasNonNull("indicator")));
    }

    private static Block explained(JsonNode explanation, MonthDerivation derivation) {
        return Block.all(
                Section.of(
                        "derivation",
                        derivation.tree(),
                        Link.download(
                                "json",
                                "~/quantities/{}/{}/versions/{}",
                                explanation.path("month"),
                                explanation.path("bid"),
                                explanation.path("version"))),
                Section.of(
                                "inputs",
                                Table.of(explanation.path("inputs"))
                                        .code("kind")
                                        .date("subject")
                                        .label("inputs.subject")
                                        .number("version", ""))
                        .folded(),
                visit -> ReadingBlocks.madeUnder(
                                visit, explanation.path("readings"), ReadingSwitch.Subject.DELIVERY_YEAR)
                        .render(visit));
    }

    private static Block versionTabs(String month, String bid, int latest) {
        return visit -> Link.tabs(IntStream.rangeClosed(1, latest)
                        .mapToObj(version -> Link.named(
                                visit.text("quantities.version", version),
                                "~/quantities/{}/{}/versions/{}",
                                month,
                                bid,
                                version))
                        .toArray(Link[]::new))
                .render(visit);
    }
}
