package stromvkg.platform.portal.availability;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.Technology;
import tools.jackson.databind.JsonNode;

/** §§ 65(3), 66(3) and 72: the data formats and methods, which are public, and the regulator's approval of them. */
@Controller
class MethodPages {
    private static final String ADMIN = "/api/v1/admin";

    @MenuEntry(label = "methods.menu", order = 530)
    @PageMapping("/public/availability-methods")
    Screen published(Visit visit) {
        return Screen.of("methods")
                .add(
                        inForce(visit),
                        Section.of(
                                "formats",
                                Note.text("formats.files"),
                                Note.text("formats.names"),
                                Note.code(
                                        "start,Anlage-1 [kW]\n2031-11-01T00:00+01:00,1250.5\n2031-11-01T00:15+01:00,-30"),
                                Note.text("formats.ways")));
    }

    @MenuEntry(label = "methods.admin", order = 500)
    @PageMapping("/admin/availability-methods")
    Screen approve(Visit visit) {
        List<Map<String, Object>> coming = Stream.iterate(
                        Periods.yearOf(visit, visit.today().plusYears(1)), year -> year.plus(1))
                .limit(2)
                .map(year -> Map.<String, Object>of("year", year, "name", year.toString()))
                .toList();
        return Screen.of("methods.admin")
                .add(
                        inForce(visit),
                        Section.of(
                                "methods.intraday",
                                Form.post("methods.approve-intraday", ADMIN + "/intraday-methods")
                                        .select("from", coming, "year", "{name}")
                                        .label("methods.from")
                                        .date("submittedOn")
                                        .text("method.index")
                                        .number("method.highPriceMargin", "EUR/MWh")
                                        .optional()
                                        .number("method.restMargin", "EUR/MWh")
                                        .optional()),
                        Section.of(
                                "methods.baseline",
                                Form.post("methods.approve-baseline", ADMIN + "/baseline-methods")
                                        .select("from", coming, "year", "{name}")
                                        .label("methods.from")
                                        .number("method.comparableDays", "")
                                        .number("method.highestLoads", "")),
                        Section.of(
                                "methods.parameters",
                                Form.post("methods.supply", ADMIN + "/technical-parameters")
                                        .text("round")
                                        .select("technology", Technology.class)
                                        .number("availability", "")
                                        .number("efficiency", "")
                                        .optional()));
    }

    /** The present year and the two for which a method can be approved. */
    private static Block inForce(Visit visit) {
        List<JsonNode> years = Stream.iterate(Periods.chosenYear(visit), year -> year.plus(1))
                .limit(3)
                .map(year -> visit.get("/api/v1/public/availability-methods/{}", year))
                .toList();
        return Section.of(
                "methods.in-force",
                Table.of(years)
                        .deliveryYear("year")
                        .number("baseline.comparableDays", "")
                        .number("baseline.highestLoads", "")
                        .text("intraday.index")
                        .number("intraday.highPriceMargin", "EUR/MWh")
                        .number("intraday.restMargin", "EUR/MWh"));
    }
}
