package stromvkg.platform.portal.curtailment;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.curtailment.ReliefRegion;
import tools.jackson.databind.JsonNode;

/** A TSO's tenders, and the parameters that it sets for them. */
@Controller
class ReliefTenderPages {
    private static final String API = Relief.BACK_OFFICE_API;

    @PageMapping(Relief.BACK_OFFICE + "/tenders")
    Screen tenders(Visit visit) {
        Form forecast = Form.post("forecast.enter", API + "/regions/{region}/forecast")
                .select("region", ownRegions(visit), "code", "{code}");
        return Relief.screen("tenders")
                .add(
                        Relief.tenders(Table.from(API + "/tenders"), Relief.BACK_OFFICE + "/tenders/{day}/{region}")
                                .filter("status", "planned", "published", "allocated", "lapsed"),
                        Section.of("forecast", Relief.stretch(forecast, Relief.firstOpenDay(visit)))
                                .when(!ownRegions(visit).isEmpty()));
    }

    @PageMapping(Relief.BACK_OFFICE + "/tenders/{day}/{region}")
    Screen tender(Visit visit, @PathVariable String day, @PathVariable ReliefRegion region) {
        JsonNode detail = visit.get(API + "/tenders/{}/{}", day, region);
        String status = detail.at("/tender/status").asString();
        boolean open = Set.of("planned", "published").contains(status);
        int awaited = detail.get("awaitedUnits").asInt();
        return Screen.of("tender.title", region, visit.formats().time(day))
                .under("tenders", Relief.BACK_OFFICE + "/tenders")
                .add(
                        Relief.tenderFacts(detail.get("tender")),
                        Section.of(
                                        "tender.next",
                                        Note.text(
                                                "tender.at-gate",
                                                visit.formats()
                                                        .time(detail.get("gate").asString())),
                                        Note.info("tender.awaited", awaited).when(awaited > 0),
                                        Block.actions(
                                                        Form.post(
                                                                        "tender.publish",
                                                                        API + "/tenders/{}/{}/publication",
                                                                        day,
                                                                        region)
                                                                .secondary()
                                                                .when(status.equals("planned")),
                                                        Form.post(
                                                                        "tender.allocate",
                                                                        API + "/tenders/{}/{}/allocation",
                                                                        day,
                                                                        region)
                                                                .when(awaited == 0))
                                                .when(region.zone()
                                                        == visit.caller().zone()))
                                .when(open),
                        Section.of(
                                "tender.course",
                                Chart.of("tender.hours", detail.get("hours"), "start", "MW")
                                        .steps("forecastMw")
                                        .steps("volumeMw")
                                        .bars("allocatedMw")));
    }

    @PageMapping(Relief.BACK_OFFICE + "/parameters")
    Screen parameters(Visit visit) {
        int present = visit.today().getYear();
        int year = visit.parameter("year")
                .filter(text -> text.matches("\\d{4}"))
                .map(Integer::parseInt)
                .orElse(present);
        return Relief.screen("parameters")
                .actions(Link.to("tab.calculators", Relief.PUBLIC + "/calculators"))
                .add(
                        Table.from(Relief.PUBLIC_API + "/parameters")
                                .text("year")
                                .linked(Relief.BACK_OFFICE + "/parameters?year={year}")
                                .number("parameters.limits.minimumPrice", Relief.PRICE)
                                .number("parameters.limits.priceCap", Relief.PRICE)
                                .number("parameters.limits.maxCompensation", Relief.PRICE)
                                .number("parameters.minimumAvailabilityHours", "h")
                                .code("by")
                                .empty("parameters.none"),
                        Section.of("parameters.enter", yearForm(visit, year)).folded(),
                        Section.of(
                                "margins",
                                Table.of(visit.list(Relief.PUBLIC_API + "/regions").stream()
                                                .filter(row -> row.get("region").equals(row.get("tenderedAs")))
                                                .toList())
                                        .text("region")
                                        .code("zone")
                                        .percent("safetyMargin.share")
                                        .number("safetyMargin.edgeQuarterHours", "")
                                        .number("safetyMargin.triggerMw", "MW"),
                                marginForm(visit).when(!ownRegions(visit).isEmpty())));
    }

    private static Form yearForm(Visit visit, int year) {
        JsonNode known = visit.find(Relief.PUBLIC_API + "/parameters/{}", year)
                .map(found -> found.get("parameters"))
                .orElse(Json.MAPPER.createObjectNode());
        Form form = Form.put("parameters.save", API + "/parameters/{year}")
                .number("year", "")
                .value(year)
                .number("limits.minimumPrice", Relief.PRICE)
                .number("limits.priceCap", Relief.PRICE)
                .number("limits.maxCompensation", Relief.PRICE)
                .number("minimumAvailabilityHours", "h")
                .optional()
                .group("operatingHours.group")
                .values(known);
        for (ReliefRegion region : ReliefRegion.tendered()) {
            form.text("operatingHours." + region)
                    .optional()
                    .value(known.at("/operatingHours/" + region)
                            .valueStream()
                            .map(hours -> visit.formats().typed(hours.asDecimal()))
                            .collect(Collectors.joining(" ")));
        }
        return form.body(body -> {
            ReliefRegion.tendered().forEach(region -> Relief.splitNumbers(visit, body, "operatingHours." + region));
            return body;
        });
    }

    private static Form marginForm(Visit visit) {
        return Form.put("margin.save", API + "/regions/{region}/safety-margin")
                .select("region", ownRegions(visit), "code", "{code}")
                .number("share", "%")
                .number("edgeQuarterHours", "")
                .value(0)
                .number("triggerMw", "MW")
                .value(0)
                .body(body -> body.put("share", body.get("share").asDecimal().movePointLeft(2)))
                .secondary()
                .folded();
    }

    static List<Map<String, String>> ownRegions(Visit visit) {
        return Relief.options(ReliefRegion.tendered().stream()
                .filter(region -> region.zone() == visit.caller().zone())
                .map(ReliefRegion::code));
    }
}
