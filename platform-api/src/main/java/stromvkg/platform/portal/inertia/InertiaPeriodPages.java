package stromvkg.platform.portal.inertia;

import static stromvkg.platform.portal.inertia.InertiaBlocks.HOME;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaResult;
import stromvkg.rules.inertia.PeriodAvailability;
import tools.jackson.databind.JsonNode;

/** Settlement periods with their running availability, and the statements that close them. */
@Controller
class InertiaPeriodPages {
    private static final String STATEMENTS = HOME + "/statements";
    private static final int MONTHS = 12;

    /** A month of the chart; one without files has no bar. */
    record MonthBar(YearMonth month, @Nullable BigDecimal availability) {}

    /** A row of the months' table. */
    record UnitMonthRow(YearMonth month, int quarterHours, PeriodAvailability.UnitCount count) {}

    static Table table(Visit visit, String apiPath) {
        return InertiaBlocks.withProvider(visit, Table.from(apiPath).link("unit", InertiaBlocks.PERIOD))
                .text("year")
                .computed("product", row -> InertiaBlocks.product(visit, row))
                .percent("running.soFar")
                .status("outlook")
                .money("running.expectedRemuneration")
                .status("status")
                .empty("inertia.periods.empty");
    }

    @MenuEntry(label = "inertia", order = 800)
    @PageMapping({"/bidder/inertia", "/backoffice/inertia"})
    Screen periods(Visit visit) {
        return InertiaBlocks.tab("inertia.overview")
                .add(table(visit, HOME + "/periods")
                        .filter("status", "running", "waiting", "ready", "prepared", "settled", "changed"));
    }

    @PageMapping({"/bidder/inertia/offers/{id}/periods/{year}", "/backoffice/inertia/offers/{id}/periods/{year}"})
    Screen period(Visit visit, @PathVariable String id, @PathVariable String year) {
        String path = ApiClient.path("/inertia/offers/{}/periods/{}", id, year);
        JsonNode detail = visit.get("~" + path);
        JsonNode summary = detail.get("summary");
        JsonNode running = summary.get("running");
        boolean open = running.get("openQuarterHours").asInt() > 0;
        Table thresholds = Table.of(running.get("thresholds"))
                .code("product")
                .percent("share")
                .status("outlook")
                .label("status");
        return Screen.of("inertia.period", summary.get("unit"), InertiaBlocks.days(visit, summary.get("period")))
                .under("inertia", HOME)
                .under(Link.named(id, HOME + "/offers/{}", id))
                .actions(InertiaBlocks.status(summary))
                .add(
                        open
                                ? Facts.figures(running)
                                        .percent("soFar")
                                        .percent("secured")
                                        .percent("attainable")
                                        .money("expectedRemuneration")
                                : Facts.figures(detail.get("result"))
                                        .percent("availability")
                                        .money("remuneration"),
                        settlement(visit, "/api/v1/backoffice" + path, detail),
                        Section.of("inertia.period.statements", statements(visit, Table.of(detail.get("statements"))))
                                .when(!detail.get("statements").isEmpty()),
                        Section.of(
                                "inertia.thresholds",
                                Note.text("inertia.offered-as", InertiaBlocks.product(visit, summary)),
                                open
                                        ? thresholds
                                                .number("neededQuarterHours", "")
                                                .number("spareQuarterHours", "")
                                        : thresholds),
                        result(detail.get("result"), open ? "inertia.derivation-so-far" : "derivation"));
    }

    @PageMapping({"/bidder/inertia/statements", "/backoffice/inertia/statements"})
    Screen statements(Visit visit) {
        return InertiaBlocks.tab("inertia.statements")
                .add(statements(visit, Table.from(STATEMENTS)).empty("inertia.statements.empty"));
    }

    @PageMapping({"/bidder/inertia/statements/{number}", "/backoffice/inertia/statements/{number}"})
    Screen statement(Visit visit, @PathVariable String number) {
        String path = ApiClient.path(STATEMENTS + "/{}", number);
        JsonNode statement = visit.get(path);
        JsonNode figures = statement.get("figures");
        return InertiaBlocks.below(
                        "statements",
                        figures.get("amount").asDecimal().signum() < 0 ? "inertia.claim" : "inertia.credit-note",
                        number)
                .actions(
                        Link.download("pdf", path + "/pdf"),
                        Link.download("xrechnung", path + "/xrechnung"),
                        Link.download("inertia.payment-order", path + "/payment-order")
                                .when(!visit.is(Role.BIDDER) && statement.hasNonNull("paymentOrder")))
                .add(
                        Facts.figures(statement)
                                .percent("figures.availability")
                                .money("figures.gross")
                                .date("dueOn"),
                        Block.sideBySide(
                                Section.of("amount", amounts(figures)),
                                Section.of(
                                        "details",
                                        Facts.of(statement)
                                                .link("unit", InertiaBlocks.PERIOD)
                                                .text("provider")
                                                .code("zone")
                                                .computed(
                                                        "period",
                                                        any -> InertiaBlocks.days(visit, statement.get("period")))
                                                .date("issuedOn")
                                                .text("preceding"))),
                        result(visit.get(path + "/result"), "derivation"));
    }

    private static Table statements(Visit visit, Table table) {
        return InertiaBlocks.withProvider(
                        visit, table.link("number", STATEMENTS + "/{number}").text("unit"))
                .text("year")
                .date("issuedOn")
                .percent("figures.availability")
                .money("figures.gross");
    }

    private static Facts amounts(JsonNode figures) {
        Facts facts = Facts.of(figures).money("remuneration");
        if (figures.get("creditedBefore").asDecimal().signum() != 0) {
            facts.money("creditedBefore", "amount");
        }
        return facts.number("vatPercent", "%").money("gross");
    }

    private static Block settlement(Visit visit, String path, JsonNode detail) {
        JsonNode summary = detail.get("summary");
        if (InertiaBlocks.is(summary, "running") || InertiaBlocks.is(summary, "settled")) {
            return Block.NONE;
        }
        if (InertiaBlocks.is(summary, "waiting")) {
            return Section.of("inertia.settlement", Findings.of(detail.get("pending")));
        }
        Form prepare = Form.post("inertia.prepare", path + "/draft")
                .number("vatPercent", "%")
                .label("inertia.vat-rate")
                .optional();
        if (!detail.hasNonNull("draft")) {
            return Section.of("inertia.settlement", prepare);
        }
        JsonNode draft = detail.get("draft");
        boolean own = draft.get("preparedBy").asString().equals(visit.caller().subject());
        return Section.of(
                "inertia.settlement",
                amounts(draft).text("preparedBy"),
                Note.info("inertia.second-person").when(own),
                Block.actions(
                        Form.post("inertia.release", path + "/release")
                                .fixed("gross", draft.get("gross"))
                                .then(STATEMENTS + "/{number}")
                                .when(!own),
                        prepare.secondary().folded()));
    }

    private static Block result(JsonNode json, String derivationTitle) {
        InertiaResult result = Json.MAPPER.treeToValue(json, InertiaResult.class);
        List<MonthBar> bars = result.months().stream()
                .map(month -> new MonthBar(
                        month.month(),
                        month.isReported() || month.available() > 0
                                ? month.share().movePointRight(2)
                                : null))
                .toList();
        List<UnitMonthRow> rows = result.months().stream()
                .flatMap(month -> month.units().stream()
                        .filter(unit -> unit.source() != null)
                        .map(unit -> new UnitMonthRow(month.month(), month.quarterHours(), unit)))
                .toList();
        Chart chart = Chart.of("availability", bars, "month", "%").bars("availability");
        Stream.of(InertiaProduct.values())
                .forEach(product -> chart.level(
                        "inertia.minimum-" + product.code(),
                        product.minimumAvailability().decimal().movePointRight(2)));
        Table table = Table.of(rows)
                .date("month")
                .linked(HOME + "/files/{count.unit}/{month}")
                .text("count.unit")
                .number("quarterHours", "")
                .number("count.available", "")
                .number("count.notSynchronised", "")
                .number("count.noHeadroom", "")
                .number("count.unreported", "")
                .empty("inertia.months.empty");
        return Block.all(
                Section.of(
                        "inertia.months",
                        chart.when(!rows.isEmpty()),
                        rows.size() <= MONTHS ? table.first(MONTHS) : table),
                Section.of(derivationTitle, DerivationTree.of(result.derivation())));
    }
}
