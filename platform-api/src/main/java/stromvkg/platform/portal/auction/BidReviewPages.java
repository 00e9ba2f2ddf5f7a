package stromvkg.platform.portal.auction;

import java.util.Arrays;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.market.Market;
import tools.jackson.databind.JsonNode;

/** The regulator reads the bids, excludes some (§§ 49 and 50), and carries out a court's order (§ 83). */
@Controller
class BidReviewPages {
    private static final String BID = "/api/v1/admin/bids/{}";

    private final Market market;

    BidReviewPages(Market market) {
        this.market = market;
    }

    @PageMapping(StaffRound.PAGES + "/{id}/bids")
    Screen bids(Visit visit, @PathVariable String id) {
        StaffRound round = StaffRound.read(visit, id);
        boolean sealed = round.is("draft", "bidding", "closed");
        Table table = Table.from(round.route("/bids"))
                .link("bid", "/admin/bids/{bid}")
                .text("bidder")
                .number("reducedMw", RoundBlocks.RMW);
        if (!sealed && visit.is(Role.REGULATOR)) {
            table.number("value", RoundBlocks.PRICE);
        }
        return round.screen()
                .add(
                        Note.info("bids.sealed").when(sealed),
                        table.number("offer.termYears", "")
                                .status("status")
                                .filter("status", BidBlocks.STATUSES)
                                .empty("bids.none"));
    }

    @PageMapping("/admin/bids/{id}")
    Screen bid(Visit visit, @PathVariable String id) {
        JsonNode bid = visit.get(BID, id);
        StaffRound round = StaffRound.read(visit, bid.required("round").asString());
        boolean stands = !RoundBlocks.hasStatus(bid, "withdrawn");
        return Screen.of("bid.title", id)
                .under("rounds", StaffRound.PAGES)
                .under(Link.named(round.id(), round.page("/bids")))
                .actions(
                        RoundBlocks.badge(bid),
                        Link.download("award-notice", round.route("/award-notices/{}"), bid.required("bidder"))
                                .when(stands && round.is("published") && visit.is(Role.REGULATOR)))
                .add(
                        Note.info("bids.sealed").when(round.is("bidding", "closed")),
                        BidBlocks.figures(bid),
                        Section.of(
                                round.is("published") ? "result" : "result.on-trial",
                                visit.find(round.route("/clearing/bids/{}"), id)
                                        .map(BidBlocks::fate)
                                        .orElse(Block.NONE)),
                        BidBlocks.contents(bid),
                        Section.of(
                                        "exclude",
                                        Block.actions(
                                                exclusion("exclude.bid", round, false)
                                                        .fixed("bid", id),
                                                exclusion("exclude.bidder", round, true)
                                                        .fixed("bidder", bid.required("bidder"))))
                                .when(stands && round.isUnderReview()),
                        courtOrder(id, bid));
    }

    /** A ground of § 50 excludes the bidder, and any other the bid. */
    private Form exclusion(String key, StaffRound round, boolean ofBidder) {
        String[] grounds = Arrays.stream(Ground.values())
                .filter(ground -> ground.excludesBidder() == ofBidder && ground.existsIn(market.rulebook()))
                .map(Ground::code)
                .toArray(String[]::new);
        Form form = Form.post(key, round.route("/exclusions"))
                .select("ground", grounds)
                .textarea("reasons")
                .label("exclude.why")
                .textarea("evidence")
                .label("exclude.basis")
                .folded()
                .then(round.page("/exclusions"));
        return ofBidder ? form.text("ministryConsent").optional() : form;
    }

    private static Block courtOrder(String id, JsonNode bid) {
        JsonNode order = bid.path("courtOrder");
        boolean lost = RoundBlocks.hasStatus(bid, "not-awarded", "excluded");
        return Section.of(
                "order",
                Facts.of(order).text("court", "fileNumber").date("finalSince").text("reasons"),
                Block.actions(
                                Form.post("order.confirm", BID + "/court-order/confirmation", id)
                                        .fixed("order", order)
                                        .danger()
                                        .when(order.isObject()),
                                Form.put("order.record", BID + "/court-order", id)
                                        .values(order)
                                        .text("court", "fileNumber")
                                        .date("finalSince")
                                        .textarea("reasons")
                                        .folded())
                        .when(lost));
    }
}
