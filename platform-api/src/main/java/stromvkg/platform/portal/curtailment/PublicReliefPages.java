package stromvkg.platform.portal.curtailment;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.curtailment.ReliefRegion;
import tools.jackson.databind.JsonNode;

/** What the TSOs publish: volumes and results, regions and parameters. */
@Controller
class PublicReliefPages {
    @MenuEntry(label = "scheme", order = 700)
    @PageMapping(Relief.PUBLIC)
    Screen tenders() {
        return Relief.publicScreen("scheme")
                .add(Section.of(
                        "tenders.published",
                        Relief.tenders(Table.from(Relief.PUBLIC_API + "/tenders"), Relief.PUBLIC + "/tenders/{day}")
                                .date("publishedAt")));
    }

    @PageMapping(Relief.PUBLIC + "/tenders/{day}")
    Screen day(Visit visit, @PathVariable String day) {
        JsonNode tenders = visit.get(Relief.PUBLIC_API + "/tenders/{}", day);
        Screen screen = Screen.of("tenders.of-day", visit.formats().time(day))
                .under("scheme", Relief.PUBLIC)
                .actions(Link.download("csv", Relief.PUBLIC_API + "/tenders/{}/csv", day))
                .add(Note.info("tenders.none").when(tenders.isEmpty()));
        tenders.forEach(each -> screen.add(Section.of(
                        "tender.region",
                        Relief.tenderFacts(each.get("tender")),
                        Chart.of("tender.hours", each.get("hours"), "start", "MW")
                                .steps("volumeMw")
                                .bars("allocatedMw"))
                .about(each.at("/tender/region"))));
        return screen;
    }

    @PageMapping(Relief.PUBLIC + "/regions")
    Screen regions() {
        return Relief.publicScreen("regions")
                .add(Table.from(Relief.PUBLIC_API + "/regions")
                        .text("region")
                        .code("zone")
                        .text("districts", "tenderedAs")
                        .percent("safetyMargin.share"));
    }

    @PageMapping(Relief.PUBLIC + "/parameters")
    Screen parameters(Visit visit) {
        List<JsonNode> years = visit.list(Relief.PUBLIC_API + "/parameters");
        Screen screen = Relief.publicScreen("parameters")
                .add(Note.info("parameters.none").when(years.isEmpty()));
        years.forEach(year -> screen.add(year(year)));
        return screen;
    }

    private static Block year(JsonNode year) {
        JsonNode parameters = year.get("parameters");
        List<Map<String, Object>> hours = ReliefRegion.tendered().stream()
                .filter(region -> parameters.get("operatingHours").has(region.code()))
                .map(region -> Map.<String, Object>of(
                        "region",
                        region,
                        "operatingHours",
                        parameters.get("operatingHours").get(region.code())))
                .toList();
        return Section.of(
                        "parameters.of-year",
                        Facts.figures(parameters)
                                .number("limits.minimumPrice", Relief.PRICE)
                                .number("limits.priceCap", Relief.PRICE)
                                .number("limits.maxCompensation", Relief.PRICE)
                                .number("minimumAvailabilityHours", "h"),
                        Table.of(hours)
                                .text("region")
                                .number("operatingHours", "")
                                .when(!hours.isEmpty()))
                .about(year.get("year"));
    }
}
