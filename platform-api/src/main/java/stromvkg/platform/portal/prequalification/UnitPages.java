package stromvkg.platform.portal.prequalification;

import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.prequalification.Evidence;
import tools.jackson.databind.JsonNode;

/** The units of a small-plant pool, and their monthly exchange. */
@Controller
class UnitPages {
    private record ClassTotal(String technology, BigDecimal installedMw) {}

    @PageMapping({"/bidder/plants/{id}/units", "/backoffice/plants/{id}/units"})
    Screen units(Visit visit, @PathVariable String id) {
        PlantFile pool = PlantFile.of(visit, id);
        if (!pool.isSmallPool()) {
            return Screen.redirect("~/plants/{}", id);
        }
        JsonNode lists = pool.json().get("unitLists");
        Form list = Form.put("units.upload", "/api/v1/plants/{}/units?name={file}&" + PlantFile.ENDING, id)
                .file("file")
                .label("unit-table")
                .secondary();
        Section listing = Section.of("units.list", pool.confirming(visit, list));
        return pool.screen(visit, Step.UNITS)
                .actions(PlantPages.template("units"))
                .add(
                        lists.isEmpty()
                                ? Block.NONE
                                : Section.of(
                                        "units.totals",
                                        totals(lists.get(lists.size() - 1).get("totals"))),
                        Section.of("units.exchange", exchange(pool))
                                .when(!pool.json().get("grants").isEmpty()),
                        lists.isEmpty() ? listing : listing.folded(),
                        Section.of(
                                        "units.history",
                                        Table.of(lists)
                                                .date("from")
                                                .label("validFrom")
                                                .number("totals.count", "")
                                                .number("totals.installedMw", "MW")
                                                .number("joined", "")
                                                .number("left", "")
                                                .text("exchange", "by"))
                                .when(!lists.isEmpty()),
                        Section.of(
                                        "step.units",
                                        Form.query("show")
                                                .date("on")
                                                .label("units.on")
                                                .optional(),
                                        members(visit, id))
                                .when(!lists.isEmpty()),
                        pool.onwardFrom(Step.UNITS));
    }

    private static Block totals(JsonNode totals) {
        return Block.all(
                Facts.figures(totals)
                        .number("count", "")
                        .number("installedMw", "MW")
                        .number("storageMwh", "MWh"),
                Table.of(totals.get("installedMwByClass")
                                .propertyStream()
                                .map(total -> new ClassTotal(
                                        total.getKey(), total.getValue().asDecimal()))
                                .toList())
                        .code("technology")
                        .number("installedMw", "MW"));
    }

    private static Form exchange(PlantFile pool) {
        List<JsonNode> reports = pool.json()
                .get("evidence")
                .valueStream()
                .filter(item -> item.get("kind").asString().equals(Evidence.Kind.EMISSIONS_REPORT.code()))
                .toList();
        return Form.post(
                        "units.notify",
                        "/api/v1/plants/{}/unit-exchanges?name={file}&noAwardOrFunding={noAwardOrFunding}&emissionsReport={emissionsReport}",
                        pool.id())
                .file("file")
                .label("unit-table")
                .select("emissionsReport", reports, "sha256", "{fileName}")
                .optional()
                .checkbox("noAwardOrFunding");
    }

    private static Table members(Visit visit, String id) {
        return visit.parameter("on")
                .map(day -> Table.from("~/plants/{}/units?on={}", id, day))
                .orElseGet(() -> Table.from("~/plants/{}/units", id))
                .text("id")
                .code("technology")
                .number("installedMw", "MW")
                .number("storageMwh", "MWh")
                .text("marketLocationId", "meteringLocationId", "mastrNumber", "gridOperator");
    }
}
