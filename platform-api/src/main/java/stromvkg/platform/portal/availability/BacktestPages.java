package stromvkg.platform.portal.availability;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import stromvkg.chassis.security.Role;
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
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.Technology;
import tools.jackson.databind.JsonNode;

/** What an obligation would have earned and cost, on the platform's own prices. */
@Controller
class BacktestPages {
    private static final String ROUTE = "/api/v1/public/backtest";
    private static final String OFFER = "?year={year}&technology={technology}&nominalMw={nominalMw}&bidValue={bidValue}"
            + "&maxHours={maxHours}&termYears={termYears}&factor={factor}&availability={availability}"
            + "&efficiency={efficiency}&maximumValue={maximumValue}";
    private static final String PER_RMW = "EUR/rMW";

    @MenuEntry(label = "backtest", order = 520)
    @PageMapping("/public/backtest")
    Screen backtest(Visit visit) {
        return screen(
                visit,
                offer(visit, Form.calculation("calculate", ROUTE))
                        .via((values, api) -> {
                            String query = JsonPaths.fill(OFFER, values);
                            return Map.of(
                                    "query",
                                    query,
                                    "result",
                                    api.get(ROUTE + query).json());
                        })
                        .show(answer -> Block.all(
                                result(answer.path("result")),
                                downloads(answer.path("query").asString()))));
    }

    @PageMapping("/bidder/backtest")
    Screen withMeterData(Visit visit) {
        Form form = offer(
                        visit,
                        Form.calculation("calculate", "/api/v1/backtest" + OFFER + "&" + Uploading.READER_OPTIONS))
                .group("backtest.meter")
                .file("file");
        return screen(
                visit,
                Uploading.withReaderOptions(form)
                        .show(answer ->
                                Block.all(result(answer.path("result")), Uploading.report(answer.path("report")))));
    }

    private static Screen screen(Visit visit, Form form) {
        return Screen.of("backtest")
                .add(
                        Link.tabs(
                                        Link.to("backtest.plain", "/public/backtest"),
                                        Link.to("backtest.metered", "/bidder/backtest"))
                                .when(visit.is(Role.BIDDER)),
                        years(visit).isEmpty() ? Note.info("backtest.no-year") : form);
    }

    private static List<Map<String, Object>> years(Visit visit) {
        return visit.get("/api/v1/public/backtest-years")
                .valueStream()
                .map(year -> Map.<String, Object>of(
                        "year", year, "name", visit.formats().deliveryYear(year.asInt())))
                .toList();
    }

    private static Form offer(Visit visit, Form form) {
        List<Map<String, Object>> years = years(visit);
        return form.select("year", years, "year", "{name}")
                .label("backtest.year")
                .value(years.isEmpty() ? null : years.get(0).get("year"))
                .select("technology", Technology.class)
                .value(Technology.CCGT)
                .number("nominalMw", "MW")
                .number("bidValue", PER_RMW)
                .number("maxHours", "h")
                .optional()
                .number("termYears", "years")
                .optional()
                .group("backtest.parameters")
                .number("factor", "")
                .optional()
                .number("availability", "")
                .optional()
                .number("efficiency", "")
                .optional()
                .number("maximumValue", PER_RMW)
                .optional();
    }

    private static Block result(JsonNode result) {
        JsonNode months = result.path("periods");
        return Block.all(
                Findings.of(result.path("warnings")),
                Section.of(
                        "backtest.result",
                        Facts.figures(result).money("remuneration", "clawback").number("breakEvenBidValue", PER_RMW, 2),
                        Facts.of(result)
                                .money("net")
                                .number("reducedMw", "rMW")
                                .number("highPriceQuarterHours", "")
                                .number("clawbackPerRmw", PER_RMW, 2)
                                .money("maxShortfallPayments", "worstCaseNet", "stopLoss")),
                asItRan(result).when(result.hasNonNull("metered")),
                Section.of(
                        "backtest.months",
                        Chart.of("backtest.chart", months, "month", "EUR")
                                .bars("clawback")
                                .bars("maxShortfallPayment"),
                        Table.of(months)
                                .first(months.size())
                                .date("month")
                                .number("highPriceQuarterHours", "")
                                .money("clawback")
                                .number("cap", PER_RMW, 2)
                                .money("maxShortfallPayment")),
                Section.of(
                        "backtest.securities",
                        Facts.of(result.path("securities"))
                                .money("bidSecurity", "realisationSecurity", "performanceSecurity")),
                Section.of("derivation", DerivationTree.of(result.path("derivations")))
                        .folded());
    }

    private static Block asItRan(JsonNode result) {
        JsonNode months = result.path("periods");
        return Section.of(
                "backtest.as-it-ran",
                Facts.of(result.path("metered"))
                        .date("functionTestStart")
                        .number("provedRmw", "rMW")
                        .money("functionPenalty", "shortfallPaymentsAtCap", "net")
                        .number("breakEvenBidValue", PER_RMW, 2),
                Chart.of("indicator", months, "month", "").bars("indicator").level("indicator.owed", BigDecimal.ONE));
    }

    private static Block downloads(String query) {
        return Block.actions(
                Link.download("backtest.report", ROUTE + ".html" + query),
                Link.download("xlsx", ROUTE + ".xlsx" + query),
                Link.download("json", ROUTE + query));
    }
}
