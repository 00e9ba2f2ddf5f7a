package stromvkg.platform.portal.auction;

import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import tools.jackson.databind.JsonNode;

/** What a bidder and the regulator both see of a bid. */
final class BidBlocks {
    static final String[] STATUSES = {"placed", "withdrawn", "awarded", "not-awarded", "excluded"};

    private BidBlocks() {}

    static Table own(String route) {
        return Table.from(route)
                .link("bid", "/bidder/bids/{bid}")
                .link("round", "/bidder/rounds/{round}")
                .number("reducedMw", RoundBlocks.RMW)
                .number("value", RoundBlocks.PRICE)
                .number("offer.termYears", "")
                .status("status")
                .empty("bids.none");
    }

    static Block figures(JsonNode bid) {
        return Facts.figures(bid)
                .number("reducedMw", RoundBlocks.RMW)
                .money("value")
                .label("valuePerYear")
                .money("bidSecurity", "fee");
    }

    static Block contents(JsonNode bid) {
        return Section.of(
                "bid.contents",
                Facts.of(bid).text("bidder").date("receivedAt").text("offer.termYears"),
                Table.of(bid.requiredAt("/offer/plants"))
                        .text("plant")
                        .number("nominalMw", "MW")
                        .number("factor", "")
                        .number("maxHours", "h"),
                Facts.of(bid.requiredAt("/offer/declarations"))
                        .text("registerEntriesMade", "south", "comparableProject", "climateNeutrality"));
    }

    /** The bid's fate, with its grounds of exclusion or the derivation of its rank. */
    static Block fate(JsonNode explained) {
        JsonNode result = explained.required("result");
        Facts facts = Facts.of(result).code("fate").text("rank");
        return Block.all(
                result.path("southBonus").asBoolean(false) ? facts.number("rankingPrice", RoundBlocks.PRICE) : facts,
                RoundBlocks.findings(result.required("findings")),
                DerivationTree.of(explained.required("derivations")));
    }
}
