package stromvkg.platform.portal.auction;

import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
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
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** A bidder's bids: what is open and at stake, receipts, withdrawal and results. */
@Controller
class BidderPages {
    private static final String BIDS = "/api/v1/bids";
    private static final String OWNERSHIP = "/api/v1/ownership-requests";
    private static final int ON_START_PAGE = 5;

    record AtStake(int bidsPlaced, BigDecimal offeredRmw, BigDecimal bidSecurities) {}

    @MenuEntry(label = "bids", order = 100)
    @PageMapping("/bidder/bids")
    Screen bids(Visit visit) {
        return Screen.of("bids")
                .actions(ownership(visit))
                .add(
                        Section.of("rounds.open", openRounds(visit)),
                        Section.of("bids.own", BidBlocks.own(BIDS).filter("status", BidBlocks.STATUSES)));
    }

    @StartPanel(areas = PageArea.BIDDER, order = 20)
    Block overview(Visit visit) {
        String route = BIDS + "?status=placed";
        List<JsonNode> placed = visit.list(route);
        return Section.of(
                "rounds.open",
                openRounds(visit),
                Section.of(
                                "bids.binding",
                                Facts.figures(new AtStake(
                                                placed.size(), sum(placed, "reducedMw"), sum(placed, "bidSecurity")))
                                        .text("bidsPlaced")
                                        .number("offeredRmw", RoundBlocks.RMW)
                                        .money("bidSecurities"),
                                BidBlocks.own(route).first(ON_START_PAGE))
                        .when(!placed.isEmpty()),
                Block.actions(Link.to("bids.all", "/bidder/bids"), ownership(visit)));
    }

    @PageMapping("/bidder/bids/{id}")
    Screen bid(Visit visit, @PathVariable String id) {
        JsonNode own = visit.get(BIDS + "/{}", id);
        JsonNode bid = own.required("bid");
        String round = bid.required("round").asString();
        JsonNode notice = visit.get("/api/v1/public/rounds/{}", round);
        boolean changeable = RoundBlocks.hasStatus(bid, "placed") && RoundBlocks.hasStatus(notice, "bidding");
        boolean decided = !RoundBlocks.hasStatus(bid, "placed", "withdrawn");
        return Screen.of("bid.title", id)
                .under("bids", "/bidder/bids")
                .under(Link.named(round, "/bidder/rounds/{}", round))
                .actions(
                        RoundBlocks.badge(bid),
                        Link.to("bid.payments", "/bidder/securities/bids/{}", id),
                        Link.download("award-notice", "/api/v1/rounds/{}/award-notice", round)
                                .when(decided))
                .add(
                        Note.info(
                                        "bid.pay",
                                        visit.formats()
                                                .time(notice.required("bidDate").asString()))
                                .when(changeable),
                        Section.of("bid.warnings", Findings.of(own.required("warnings"))),
                        BidBlocks.figures(bid),
                        decided ? result(visit.get(BIDS + "/{}/result", id), id) : Block.NONE,
                        BidBlocks.contents(bid),
                        receipts(own, id),
                        Block.actions(Form.post("bid.withdraw", BIDS + "/{}/withdrawal", id)
                                        .danger())
                                .when(changeable));
    }

    @PageMapping("/bidder/ownership-requests")
    Screen ownershipRequests() {
        return Screen.of("ownership")
                .under("bids", "/bidder/bids")
                .add(
                        Note.text("ownership.how"),
                        Table.from(OWNERSHIP).text("documents").date("requestedOn", "dueOn", "receivedOn"));
    }

    private static Block ownership(Visit visit) {
        return Link.to("ownership", "/bidder/ownership-requests")
                .when(visit.get(OWNERSHIP + "?size=1").required("total").asLong() > 0);
    }

    private static Block openRounds(Visit visit) {
        return Table.of(visit.list("/api/v1/public/auction-calendar").stream()
                        .filter(entry -> entry.path("status").asString("").equals("bidding"))
                        .toList())
                .link("round", "/public/rounds/{round}")
                .code("kind")
                .deadline("bidDate")
                .number("volumeRmw", RoundBlocks.RMW)
                .action(row -> Link.to("bid.new", "/bidder/rounds/{}", row.get("round"))
                        .primary())
                .empty("rounds.open.none");
    }

    private static Block result(JsonNode result, String id) {
        return Section.of(
                "result",
                Facts.of(result.path("award")).text("awardNumber").date("publishedOn", "notifiedOn"),
                Note.info("result.by-court")
                        .when(result.at("/award/byCourtOrder").asBoolean(false)),
                BidBlocks.fate(result),
                Block.actions(Link.to("bid.to-obligation", "/bidder/obligations/{}", id))
                        .when(result.hasNonNull("award")));
    }

    private static Block receipts(JsonNode own, String id) {
        return Section.of(
                "bid.receipt",
                Block.actions(Link.download("receipt.save", BIDS + "/{}", id)),
                Section.of(
                                "receipt.text",
                                Note.code(own.required("receipt").asString()),
                                Note.text("valueSalt"),
                                Note.code(own.required("valueSalt").asString()))
                        .folded(),
                own.hasNonNull("withdrawalReceipt")
                        ? Section.of(
                                        "withdrawalReceipt",
                                        Note.code(own.get("withdrawalReceipt").asString()))
                                .folded()
                        : Block.NONE);
    }

    private static BigDecimal sum(List<JsonNode> bids, String field) {
        return bids.stream().map(bid -> bid.required(field).asDecimal()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
