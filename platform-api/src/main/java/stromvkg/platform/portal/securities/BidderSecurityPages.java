package stromvkg.platform.portal.securities;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Money;
import tools.jackson.databind.JsonNode;

/** A bidder's fees and securities, payment references and statement of account. */
@Controller
class BidderSecurityPages {
    private static final String HOME = "/bidder/securities";
    private static final String BIDS = "/api/v1/securities/bids";

    @MenuEntry(label = "securities", order = 300)
    @PageMapping(HOME)
    Screen overview(Visit visit) {
        List<JsonNode> bids = visit.list(BIDS);
        List<JsonNode> rows = Positions.rows(bids);
        List<JsonNode> duties = Positions.duties(bids);
        return Screen.of("own-securities")
                .actions(Link.to("statement", HOME + "/statement"))
                .add(
                        totals(bids),
                        Section.of(
                                "to-provide",
                                Positions.dueTable(duties)
                                        .code("holder")
                                        .computed(
                                                "reference",
                                                row -> new PaymentReference(row.get("reference")
                                                                .asString())
                                                        .spaced())),
                        Section.of(
                                "all-positions",
                                Table.of(rows)
                                        .link("bid", Positions.BID_PAGE)
                                        .code("purpose")
                                        .status("status")
                                        .money("amount", "held")
                                        .code("holder")
                                        .empty("no-bids")));
    }

    @PageMapping(HOME + "/bids/{bid}")
    Screen bid(Visit visit, @PathVariable String bid) {
        JsonNode securities = visit.get(BIDS + "/{}", bid);
        return Screen.of("securities-of", bid)
                .under("securities", HOME)
                .add(
                        Positions.cards(securities),
                        Section.of("guarantees", Positions.guarantees(Table.of(securities.get("guarantees"))))
                                .when(!securities.get("guarantees").isEmpty()));
    }

    @PageMapping(HOME + "/statement")
    Screen statement(Visit visit) {
        String route = "/api/v1/securities/statement";
        return Screen.of("statement")
                .under("securities", HOME)
                .add(
                        Form.query("show").date("from", "to").allOptional(),
                        Positions.statement(visit.get(Positions.withParameters(visit, route, "from", "to")), route));
    }

    @StartPanel(areas = PageArea.BIDDER, order = 30)
    Block due(Visit visit) {
        List<JsonNode> bids = visit.list(BIDS);
        List<JsonNode> duties = Positions.duties(bids);
        return Section.of(
                        "securities",
                        totals(bids),
                        Positions.dueTable(duties).first(5).when(!duties.isEmpty()),
                        Link.to("to-securities", HOME))
                .when(!bids.isEmpty());
    }

    private static Block totals(List<JsonNode> bids) {
        return Facts.figures(Map.of(
                        "held",
                        sum(Positions.rows(bids), "held"),
                        "outstanding",
                        sum(Positions.duties(bids), "outstanding")))
                .money("held", "outstanding");
    }

    private static Money sum(List<JsonNode> rows, String field) {
        return Money.sum(rows.stream().map(row -> new Money(row.get(field).asDecimal())));
    }
}
