package stromvkg.platform.portal.settlement;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.JsonNode;

@Controller
class ExposurePages {
    private static final String EXPOSURE = "~/settlement/exposure";

    @MenuEntry(label = "exposure", order = 620)
    @PageMapping({"/bidder/settlement/exposure", "/backoffice/settlement/exposure"})
    Screen all(Visit visit) {
        String year = Years.chosen(visit);
        return Screen.of("exposure").add(Years.tabs(visit, EXPOSURE), table(year));
    }

    @PageMapping({"/bidder/settlement/exposure/{bid}", "/backoffice/settlement/exposure/{bid}"})
    Screen one(Visit visit, @PathVariable String bid) {
        JsonNode exposure = visit.get(EXPOSURE + "?year={}&bid={}", Years.chosen(visit), bid)
                .at("/items/0");
        if (exposure.isMissingNode()) {
            throw Refusal.notFound("obligation", bid);
        }
        return Screen.of(
                        "exposure.one",
                        bid,
                        visit.formats().deliveryYear(exposure.get("year").asInt()))
                .under("exposure", EXPOSURE)
                .add(
                        Note.warning("exposure.top-up")
                                .when(exposure.get("topUpDue").asBoolean()),
                        Facts.figures(exposure)
                                .money("soFar.net", "worstCase.net", "owed")
                                .number("highPriceQuarterHours", ""),
                        Block.sideBySide(
                                Section.of(
                                        "exposure.so-far",
                                        Facts.of(exposure.get("soFar"))
                                                .money(
                                                        "remuneration",
                                                        "premiums",
                                                        "shortfallPayments",
                                                        "functionPenalty",
                                                        "clawback",
                                                        "net")),
                                Section.of(
                                        "exposure.worst",
                                        Facts.of(exposure.get("worstCase"))
                                                .money(
                                                        "furtherShortfallPayments",
                                                        "functionPenalty",
                                                        "stopLoss",
                                                        "clawbackPerHour"))),
                        Section.of(
                                "exposure.months",
                                DocumentPages.months(exposure.at("/soFar/periods"))
                                        .empty("exposure.no-months")),
                        Section.of("derivation", DerivationTree.of(exposure.at("/worstCase/derivation"), 1)));
    }

    @StartPanel(areas = PageArea.BIDDER, order = 20)
    Block atStake(Visit visit) {
        String year = Years.chosen(visit);
        return Section.of("exposure.at-stake", table(year).first(5), Link.to("show-all", EXPOSURE))
                .when(visit.get(EXPOSURE + "?year={}&size=1", year).get("total").asInt() > 0);
    }

    private static Table table(String year) {
        return Table.from(EXPOSURE + "?year={}", year)
                .link("soFar.bid", EXPOSURE + "/{soFar.bid}?year={year}")
                .money("soFar.remuneration", "soFar.clawback", "soFar.net", "worstCase.net")
                .empty("exposure.empty");
    }
}
