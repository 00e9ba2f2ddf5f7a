package stromvkg.platform.portal.curtailment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.curtailment.TenderTimes;
import stromvkg.rules.curtailment.Unavailability;
import tools.jackson.databind.JsonNode;

/** What a registered unit offers and is allocated: by month, by day and by year. */
@Controller
class ReliefOfferPages {
    private static final String UNIT = Relief.HOME + "/units/{}";
    private static final String OWN_UNIT = Relief.OWN_API + "/units/{}";
    private static final String TSO_UNIT = Relief.BACK_OFFICE_API + "/units/{}";

    @PageMapping({Relief.OWN + "/units/{id}/offers", Relief.BACK_OFFICE + "/units/{id}/offers"})
    Screen offers(Visit visit, @PathVariable String id) {
        JsonNode unit = visit.get(UNIT, id).get("unit");
        YearMonth next = YearMonth.from(visit.today()).plusMonths(1);
        YearMonth biddable = visit.today().isAfter(TenderTimes.lastDayToBid(next)) ? next.plusMonths(1) : next;
        return ReliefUnitPages.screenOf(visit, unit)
                .add(
                        Section.of(
                                "monthly-bids",
                                Table.from(UNIT + "/bids", id)
                                        .date("from")
                                        .label("valid-from")
                                        .number("price", Relief.PRICE),
                                Form.put("bid.place", ApiClient.path(OWN_UNIT, id) + "/bids/{month}")
                                        .month("month")
                                        .label("valid-from")
                                        .value(biddable)
                                        .number("price", Relief.PRICE)),
                        Section.of(
                                "charges",
                                Table.from(UNIT + "/charges", id)
                                        .date("from")
                                        .label("valid-from")
                                        .number("charges.variable", Relief.PRICE)
                                        .number("charges.fixed", "EUR/MW"),
                                Relief.charges(
                                                Form.put(
                                                                "charges.report",
                                                                ApiClient.path(UNIT, id) + "/charges/{month}")
                                                        .month("month")
                                                        .label("valid-from")
                                                        .value(TenderTimes.firstUntouchedMonth(
                                                                visit.market().now())),
                                                "")
                                        .secondary()
                                        .folded()),
                        Section.of("unavailabilities", unavailabilities(visit, id)));
    }

    @PageMapping({Relief.OWN + "/units/{id}/days/{day}", Relief.BACK_OFFICE + "/units/{id}/days/{day}"})
    Screen day(Visit visit, @PathVariable String id, @PathVariable String day) {
        JsonNode view = visit.get(UNIT + "/days/{}", id, day);
        LocalDate date = LocalDate.parse(view.get("day").asString());
        JsonNode rows = view.get("quarterHours");
        boolean hasValues =
                rows.valueStream().anyMatch(row -> row.hasNonNull("offeredMw") || row.hasNonNull("consumedMw"));
        return ReliefUnitPages.screenOf(visit, visit.get(UNIT, id).get("unit"))
                .add(
                        Section.of(
                                        "day.title",
                                        Block.actions(
                                                Link.to("day.previous", UNIT + "/days/{}", id, date.minusDays(1)),
                                                Link.to("day.next", UNIT + "/days/{}", id, date.plusDays(1))),
                                        Facts.of(view).date("gate"),
                                        hasValues
                                                ? Chart.of("day.chart", rows, "start", "MW")
                                                        .bars("allocatedMw")
                                                        .steps("offeredMw")
                                                        .steps("consumedMw")
                                                : Note.text("day.empty"))
                                .about(visit.formats().day(date)),
                        view.hasNonNull("allocation")
                                ? Section.of("allocation", allocation(id, date, view.get("allocation")))
                                : Block.NONE,
                        Section.of(
                                        "potential",
                                        Relief.stretch(
                                                Form.post("potential.report", OWN_UNIT + "/potential", id), date))
                                .when(view.get("open").asBoolean()));
    }

    @PageMapping({Relief.OWN + "/units/{id}/years/{year}", Relief.BACK_OFFICE + "/units/{id}/years/{year}"})
    Screen year(Visit visit, @PathVariable String id, @PathVariable int year) {
        Block standing = visit.find(UNIT + "/years/{}", id, year)
                .map(found -> Block.all(yearFigures(found.get("year")), DerivationTree.of(found.get("derivation"))))
                .orElse(Note.info("year.unknown"));
        return ReliefUnitPages.screenOf(visit, visit.get(UNIT, id).get("unit"))
                .add(
                        Section.of("year.title", standing, Link.to("year.previous", UNIT + "/years/{}", id, year - 1))
                                .about(year),
                        Section.of(
                                "test-runs",
                                Table.from(UNIT + "/test-runs", id)
                                        .date("span.start", "span.end")
                                        .empty("test-runs.none"),
                                Form.post("test-run.record", TSO_UNIT + "/test-runs", id)
                                        .dateTime("start", "end")
                                        .secondary()
                                        .folded()));
    }

    @PageMapping({Relief.OWN + "/allocations", Relief.BACK_OFFICE + "/allocations"})
    Screen allocations() {
        return Relief.screen("allocations")
                .add(allocations(Table.from(Relief.HOME + "/allocations"))
                        .number("offeredMwh", "MWh", 3)
                        .number("allocationPrice", Relief.PRICE, 2)
                        .status("status")
                        .filter("status", "unconfirmed", "confirmed", "nothing-allocated")
                        .empty("allocations.none"));
    }

    @StartPanel(areas = PageArea.BIDDER, order = 700)
    Block unconfirmed(Visit visit) {
        List<JsonNode> open = visit.list(Relief.OWN_API + "/allocations?status=unconfirmed");
        return Section.of("allocations.unconfirmed", allocations(Table.of(open).first(5)))
                .when(!open.isEmpty());
    }

    static Block yearFigures(JsonNode year) {
        return Block.all(
                Facts.figures(year)
                        .number("availableHours", "h")
                        .number("terms.requiredHours", "h", 2)
                        .number("terms.ratePerMw", "EUR/MW")
                        .money("compensation")
                        .label("fixed-charge-compensation"),
                Facts.of(year).text("met").number("peakWithMw", "MW").number("peakWithoutMw", "MW"));
    }

    static Table allocations(Table table) {
        return table.date("day")
                .linked(Relief.HOME + "/units/{unit}/days/{day}")
                .text("unit")
                .number("allocatedMwh", "MWh", 3);
    }

    private static Block allocation(String id, LocalDate day, JsonNode allocation) {
        String status = allocation.get("status").asString();
        return Block.all(
                Facts.figures(allocation)
                        .number("allocatedMwh", "MWh")
                        .number("offeredMwh", "MWh")
                        .number("allocationPrice", Relief.PRICE, 2),
                Facts.of(allocation).status("status").date("confirmedAt").text("refusal"),
                Block.actions(
                        Form.post("allocation.confirm", OWN_UNIT + "/days/{}/confirmation", id, day)
                                .when(status.equals("unconfirmed")),
                        Form.post("refusal.prove", OWN_UNIT + "/days/{}/refusal", id, day)
                                .textarea("proof")
                                .secondary()
                                .folded()
                                .when(!status.equals("nothing-allocated")),
                        Form.post("refusal.dismiss", TSO_UNIT + "/days/{}/refusal-dismissal", id, day)
                                .textarea("reason")
                                .danger()
                                .when(allocation.hasNonNull("refusal"))));
    }

    private static Block unavailabilities(Visit visit, String id) {
        LocalDate open = Relief.firstOpenDay(visit);
        return Block.all(
                Table.from(UNIT + "/unavailabilities", id)
                        .date("unavailability.start", "unavailability.end")
                        .number("unavailability.remainingMw", "MW")
                        .code("unavailability.cause")
                        .text("unavailability.reason")
                        .empty("unavailabilities.none")
                        .action(row -> Form.delete(
                                        "unavailability.cancel", OWN_UNIT + "/unavailabilities/{}", id, row.get("id"))
                                .danger()
                                .when(!QuarterHour.of(
                                                row.at("/unavailability/start").asString())
                                        .day()
                                        .isBefore(open))),
                Form.post("unavailability.report", OWN_UNIT + "/unavailabilities", id)
                        .dateTime("start", "end")
                        .number("remainingMw", "MW")
                        .value(0)
                        .select("cause", Unavailability.Cause.class)
                        .textarea("reason")
                        .secondary()
                        .folded());
    }
}
