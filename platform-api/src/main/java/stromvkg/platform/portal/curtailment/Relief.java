package stromvkg.platform.portal.curtailment;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.TenderTimes;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the pages of § 13k EnWG share. */
final class Relief {
    static final String HOME = "~/curtailment";
    static final String OWN = "/bidder/curtailment";
    static final String BACK_OFFICE = "/backoffice/curtailment";
    static final String PUBLIC = "/public/curtailment";
    static final String OWN_API = "/api/v1/curtailment";
    static final String BACK_OFFICE_API = "/api/v1/backoffice/curtailment";
    static final String PUBLIC_API = "/api/v1/public/curtailment";
    static final String PRICE = "EUR/MWh";

    private Relief() {}

    /** A page of a participant or a TSO, under the scheme's tabs. */
    static Screen screen(String key) {
        return Screen.of(key)
                .add(Link.tabs(
                        Link.to("tab.units", HOME),
                        Link.to("tab.tenders", BACK_OFFICE + "/tenders"),
                        Link.to("tab.allocations", HOME + "/allocations"),
                        Link.to("tab.data", HOME + "/data"),
                        Link.to("tab.statements", HOME + "/statements"),
                        Link.to("tab.parameters", BACK_OFFICE + "/parameters")));
    }

    static Screen publicScreen(String key) {
        return Screen.of(key)
                .add(Link.tabs(
                        Link.to("tab.tenders", PUBLIC),
                        Link.to("tab.regions", PUBLIC + "/regions"),
                        Link.to("tab.parameters", PUBLIC + "/parameters"),
                        Link.to("tab.calculators", PUBLIC + "/calculators")));
    }

    static Table tenders(Table table, String page) {
        return table.date("day")
                .linked(page)
                .text("region")
                .status("status")
                .number("volumeMwh", "MWh", 3)
                .number("allocatedMwh", "MWh", 3)
                .empty("tenders.none");
    }

    static Block tenderFacts(JsonNode tender) {
        return Block.all(
                Facts.figures(tender).number("volumeMwh", "MWh").number("allocatedMwh", "MWh"),
                Facts.of(tender).status("status").date("publishedAt", "allocatedAt"),
                Note.warning("tender.late").when(tender.get("late").asBoolean()));
    }

    /** The fields of one power for a stretch of time, at first a whole day. */
    static Form stretch(Form form, LocalDate day) {
        return form.dateTime("start")
                .value(MarketTime.startOf(day))
                .dateTime("end")
                .value(MarketTime.endOf(day))
                .number("mw", "MW");
    }

    static Form charges(Form form, String prefix) {
        return form.number(prefix + "variable", PRICE)
                .label("charges.variable")
                .number(prefix + "fixed", "EUR/MW")
                .label("charges.fixed");
    }

    static List<Map<String, String>> options(Stream<String> codes) {
        return codes.map(code -> Map.of("code", code)).toList();
    }

    /** Turns a field in which numbers were typed, with spaces or semicolons between them, into their list. */
    static void splitNumbers(Visit visit, ObjectNode body, String field) {
        JsonNode typed = JsonPaths.at(body, field);
        if (!JsonPaths.isAbsent(typed)) {
            JsonPaths.put(
                    body,
                    field,
                    JsonPaths.json(Stream.of(typed.asString().split("[\\s;]+", -1))
                            .filter(part -> !part.isEmpty())
                            .map(part -> visit.formats()
                                    .parseNumber(part)
                                    .orElseThrow(() -> Refusal.invalid(Finding.of("no-number", "This is not a number.")
                                            .at(field))))
                            .toList()));
        }
    }

    /** Where a participant or TSO would next act. */
    static LocalDate firstOpenDay(Visit visit) {
        return TenderTimes.firstOpenDay(visit.market().now());
    }
}
