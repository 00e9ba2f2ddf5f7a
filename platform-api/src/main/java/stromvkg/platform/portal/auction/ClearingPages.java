package stromvkg.platform.portal.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.readings.ReadingBlocks;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.readings.ReadingSwitch;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** § 48: the trial clearing with its merit order, its approval by two people, and the publication. */
@Controller
class ClearingPages {
    private static final int MOST_BIDS_DRAWN = 2000;

    @PageMapping(StaffRound.PAGES + "/{id}/clearing")
    Screen clearing(Visit visit, @PathVariable String id) {
        StaffRound round = StaffRound.read(visit, id);
        if (!round.is("cleared", "approved", "published")) {
            return round.screen()
                    .add(Section.of(
                            "merit-order",
                            Note.text("next." + round.json().required("status").asString()),
                            RoundBlocks.findings(round.json().required("obstacles")),
                            trial("clear", round).when(round.is("opened"))));
        }
        JsonNode trial = visit.get(round.route("/clearing"));
        JsonNode result = trial.required("result");
        return round.screen()
                .actions(Link.download("clearing.record", round.route("/clearing/record")))
                .add(
                        Note.warning("clearing.outdated")
                                .when(!trial.required("current").asBoolean()),
                        Facts.figures(result)
                                .number("volumeRmw", RoundBlocks.RMW)
                                .number("awardedRmw", RoundBlocks.RMW)
                                .money("lowestPrice", "highestPrice"),
                        Section.of(
                                "merit-order",
                                meritOrder(result),
                                Facts.of(result)
                                        .link("limitBid", "/admin/bids/{limitBid}")
                                        .link("lastAwardedBid", "/admin/bids/{lastAwardedBid}")
                                        .number("countedRmw", RoundBlocks.RMW)
                                        .text("lotSeed")
                                        .label("lot.seed"),
                                DerivationTree.of(result.required("derivations"))),
                        Section.of("fates", fates(visit, result)),
                        Section.of("readings", readings(visit, result)),
                        ReadingBlocks.madeUnder(visit, result.path("chosenReadings"), ReadingSwitch.Subject.ROUND),
                        Section.of(
                                "approval",
                                Facts.of(trial)
                                        .text("clearedBy")
                                        .date("clearedAt")
                                        .text("approvedBy"),
                                round.is("published") ? Block.NONE : approval(round, trial)));
    }

    static Form trial(String key, StaffRound round) {
        return Form.post(key, round.route("/clearing")).then(round.page("/clearing"));
    }

    private static Block approval(StaffRound round, JsonNode trial) {
        if (!trial.required("current").asBoolean()) {
            return trial("clear.again", round);
        }
        if (round.is("approved")) {
            return Block.actions(Form.post("publish", round.route("/publication"))
                    .folded()
                    .then("/public/rounds/{}/result", round.id()));
        }
        return Block.all(
                Note.text("next.cleared"),
                round.involves("openedBy", "clearedBy", "approvedBy")
                        ? Note.info("step.colleague")
                        : Form.post("approve", round.route("/clearing/approvals"))
                                .fixed("fingerprint", trial.required("fingerprint"))
                                .about(trial.required("approvedBy").size() + 1));
    }

    /** Each valid bid is a bar as wide as its capacity. A line beneath the bars shows where the bonus lowered a value. */
    private static Block meritOrder(JsonNode result) {
        List<JsonNode> valid = result.required("bids")
                .valueStream()
                .filter(bid -> bid.hasNonNull("rank"))
                .toList();
        if (valid.size() > MOST_BIDS_DRAWN) {
            return Note.text("merit-order.too-long");
        }
        Chart chart = Chart.of(
                        "merit-order.chart",
                        valid.stream().map(ClearingPages::bar).toList(),
                        "bid",
                        RoundBlocks.PRICE)
                .widths("reducedMw", RoundBlocks.RMW)
                .bars("wonPrice")
                .bars("lostPrice")
                .limit("volumeRmw", result.required("volumeRmw").asDecimal());
        if (valid.stream().anyMatch(bid -> bid.required("southBonus").asBoolean())) {
            chart.steps("rankingPrice");
        }
        if (result.hasNonNull("limitBid")) {
            chart.highlight("limitBid", bar -> bar.required("bid").equals(result.get("limitBid")));
        }
        return Block.all(
                chart,
                Note.text("merit-order.uncounted").when(valid.stream().anyMatch(ClearingPages::isWiderThanItCounts)));
    }

    private static JsonNode bar(JsonNode bid) {
        return ((ObjectNode) bid.deepCopy())
                .set(RoundBlocks.hasStatus(bid, "awarded") ? "wonPrice" : "lostPrice", bid.required("price"));
    }

    private static boolean isWiderThanItCounts(JsonNode bid) {
        return bid.required("volumeLeftRmw").asDecimal().signum() > 0
                && bid.required("countedRmw")
                                .asDecimal()
                                .compareTo(bid.required("reducedMw").asDecimal())
                        < 0;
    }

    private static Table fates(Visit visit, JsonNode result) {
        return Table.of(result.required("bids"))
                .text("rank")
                .link("bid", "/admin/bids/{bid}")
                .number("reducedMw", RoundBlocks.RMW)
                .number("price", RoundBlocks.PRICE)
                .status("status")
                .computed("remark", bid -> remarks(visit, result, bid))
                .filter("status", "awarded", "not-awarded", "excluded")
                .empty("bids.none");
    }

    private static @Nullable String remarks(Visit visit, JsonNode result, JsonNode bid) {
        List<String> remarks = new ArrayList<>();
        Stream.of("limitBid", "lastAwardedBid")
                .filter(mark -> bid.required("bid").equals(result.get(mark)))
                .forEach(mark -> remarks.add(visit.text(mark)));
        if (bid.path("southBonus").asBoolean(false)) {
            remarks.add(visit.text("southBonus"));
        }
        if (bid.hasNonNull("lot")) {
            remarks.add(visit.text("lot"));
        }
        if (RoundBlocks.hasStatus(bid, "not-awarded")) {
            remarks.add(visit.code("fate", bid.required("fate").asString()));
        }
        bid.required("grounds").forEach(ground -> remarks.add(visit.code("ground", ground.asString())));
        return remarks.isEmpty() ? null : String.join(" · ", remarks);
    }

    private static Table readings(Visit visit, JsonNode result) {
        return Table.of(result.required("readings"))
                .code("reading")
                .computed(
                        "alternative",
                        row -> visit.code("alternative", row.required("reading").asString()))
                .text("wouldWin", "wouldLose")
                .empty("readings.none");
    }
}
