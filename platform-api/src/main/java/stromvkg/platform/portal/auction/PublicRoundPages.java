package stromvkg.platform.portal.auction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.formats.json.Json;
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
import stromvkg.platform.portal.readings.ReadingBlocks;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.readings.ReadingSwitch;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The calendar, the notices (§ 35), the factors (§ 23) and the results (§ 51). */
@Controller
class PublicRoundPages {
    private static final String ROUNDS = "/public/rounds";
    private static final String CALENDAR = "/api/v1/public/auction-calendar";
    private static final String ROUND = "/api/v1/public/rounds/{}";
    private static final int ON_START_PAGE = 5;

    @MenuEntry(label = "rounds", order = 100)
    @PageMapping(ROUNDS)
    Screen calendar(Visit visit) {
        List<JsonNode> planned = visit.list(CALENDAR).stream()
                .filter(entry -> !entry.hasNonNull("status"))
                .toList();
        return Screen.of("rounds")
                .add(
                        Section.of("rounds.announced", announced(visit)),
                        Section.of("rounds.planned", planned(visit, planned)).when(!planned.isEmpty()));
    }

    @StartPanel(areas = PageArea.PUBLIC, order = 20)
    Block latest(Visit visit) {
        return Section.of(
                "rounds.latest", announced(visit).first(ON_START_PAGE), Block.actions(Link.to("rounds.all", ROUNDS)));
    }

    @PageMapping(ROUNDS + "/{round}")
    Screen notice(Visit visit, @PathVariable String round) {
        JsonNode notice = visit.get(ROUND, round);
        List<ObjectNode> countries = notice.path("entryCapacityRmw")
                .propertyStream()
                .map(entry -> Json.MAPPER
                        .createObjectNode()
                        .put("country", entry.getKey())
                        .set("entryCapacity", entry.getValue()))
                .toList();
        return frame(notice, round)
                .actions(
                        Link.to("bid.new", "/bidder/rounds/{}", round)
                                .primary()
                                .when(RoundBlocks.hasStatus(notice, "bidding")),
                        Link.download("json", ROUND, round))
                .add(
                        Facts.figures(notice)
                                .date("bidDate")
                                .number("volumeRmw", RoundBlocks.RMW)
                                .money("fee"),
                        Section.of(
                                "round.notice",
                                conditions(visit, notice),
                                DerivationTree.of(notice.required("volumeDerivation"))),
                        Section.of("notice.terms", terms(notice), Note.text("notice.procedure")),
                        Section.of("classes", RoundBlocks.classes(visit, notice.required("classes"))),
                        Section.of(
                                        "entryCapacity",
                                        Table.of(countries).text("country").number("entryCapacity", RoundBlocks.RMW))
                                .when(!countries.isEmpty()),
                        Section.of(
                                        "notice.proofs",
                                        Note.text("lotSeedHash"),
                                        Note.code(notice.required("lotSeedHash").asString()),
                                        Note.text("receiptKey"),
                                        Note.code(notice.required("receiptKey").toString()))
                                .folded());
    }

    @PageMapping(ROUNDS + "/{round}/factors")
    Screen factors(Visit visit, @PathVariable String round) {
        JsonNode factors = visit.get(ROUND + "/factors", round);
        return Screen.of("classes.title", round)
                .under("rounds", ROUNDS)
                .actions(Link.download("json", ROUND + "/factors", round))
                .add(Section.of(
                        "classes",
                        Facts.of(factors).date("publishedOn").label("factorsPublishedOn"),
                        RoundBlocks.classes(visit, factors.required("classes"))));
    }

    @PageMapping(ROUNDS + "/{round}/result")
    Screen result(Visit visit, @PathVariable String round) {
        JsonNode result = visit.get(ROUND + "/result", round);
        return frame(visit.get(ROUND, round), round)
                .actions(
                        Link.download("xlsx", ROUND + "/result.xlsx", round),
                        Link.download("json", ROUND + "/result", round))
                .add(
                        Facts.figures(result)
                                .number("volumeRmw", RoundBlocks.RMW)
                                .number("awardedRmw", RoundBlocks.RMW)
                                .money("lowestPrice", "highestPrice"),
                        Section.of(
                                "awards",
                                Facts.of(result).code("kind").date("bidDate", "publishedOn", "notifiedOn"),
                                awards(visit, result)),
                        ReadingBlocks.madeUnder(visit, result.path("readings"), ReadingSwitch.Subject.ROUND),
                        Section.of(
                                        "result.proofs",
                                        Note.text("lotSeed"),
                                        Note.code(result.required("lotSeed").asString()),
                                        Note.text("lotSeedHash.announced"),
                                        Note.code(result.required("lotSeedHash").asString()))
                                .folded());
    }

    private static Screen frame(JsonNode notice, String round) {
        return Screen.of("round.title", round)
                .under("rounds", ROUNDS)
                .actions(RoundBlocks.badge(notice))
                .add(Link.tabs(
                                Link.to("round.notice", ROUNDS + "/{}", round),
                                Link.to("result", ROUNDS + "/{}/result", round))
                        .when(RoundBlocks.hasStatus(notice, "published")));
    }

    /** The latest first. */
    private static Table announced(Visit visit) {
        List<JsonNode> entries = new ArrayList<>(visit.list(CALENDAR));
        entries.removeIf(entry -> !entry.hasNonNull("status"));
        Collections.reverse(entries);
        return Table.of(entries)
                .link("round", ROUNDS + "/{round}")
                .code("kind")
                .date("bidDate")
                .number("volumeRmw", RoundBlocks.RMW)
                .label("volume.short")
                .status("status")
                .action(row -> Link.to("result", ROUNDS + "/{}/result", row.get("round"))
                        .when(RoundBlocks.hasStatus(row, "published")))
                .empty("rounds.none");
    }

    private static Table planned(Visit visit, List<JsonNode> entries) {
        return Table.of(entries)
                .text("round")
                .code("kind")
                .date("bidDate", "dates.noticeBy")
                .computed("volume.short", row -> plannedVolume(visit, row))
                .action(row -> Link.to("classes.short", ROUNDS + "/{}/factors", row.get("round"))
                        .when(row.hasNonNull("factorsPublishedOn")));
    }

    private static @Nullable String plannedVolume(Visit visit, JsonNode entry) {
        if (entry.required("conditional").asBoolean()) {
            return visit.text("rounds.conditional");
        }
        return entry.hasNonNull("volumeRmw")
                ? visit.formats().quantity(entry.get("volumeRmw").asDecimal(), RoundBlocks.RMW)
                : null;
    }

    private static Block conditions(Visit visit, JsonNode notice) {
        return Facts.of(notice)
                .code("kind")
                .date("announcedOn", "resultBy")
                .number("loadAllowanceRmw", RoundBlocks.RMW)
                .computed(
                        "baselineMethod",
                        row -> row.hasNonNull("baselineMethod")
                                ? row.get("baselineMethod").asString()
                                : visit.text("baselineMethod.default"))
                .text("lateReason");
    }

    private static Table terms(JsonNode notice) {
        return Table.of(notice.required("termsYears")
                        .valueStream()
                        .map(JsonNode::asString)
                        .map(years -> ((ObjectNode) notice.required("securities")
                                        .required(years)
                                        .deepCopy())
                                .put("termYears", years)
                                .set("maxPrice", notice.required("maxPrice").required(years)))
                        .toList())
                .text("termYears")
                .number("maxPrice", RoundBlocks.PRICE)
                .money("bidSecurityPerRmw")
                .number("realisationMultiple", "");
    }

    /** § 51(1) Nr. 2 asks for the site and number of every plant, so a pool has a row for each. */
    private static Table awards(Visit visit, JsonNode result) {
        return Table.of(result.required("awards")
                        .valueStream()
                        .flatMap(award -> award.required("plants")
                                .valueStream()
                                .map(plant -> ((ObjectNode) plant.deepCopy())
                                        .put(
                                                "awardNumber",
                                                award.required("awardNumber").asString()
                                                        + (award.required("byCourtOrder")
                                                                        .asBoolean()
                                                                ? " " + visit.text("award.by-court")
                                                                : ""))
                                        .put(
                                                "bidderName",
                                                award.required("bidderName").asString())
                                        .put("bid", award.required("bid").asString())
                                        .put(
                                                "termYears",
                                                award.required("termYears").asInt())))
                        .toList())
                .text("awardNumber", "bidderName", "bid")
                .computed(
                        "award.plant",
                        row -> Stream.concat(
                                        Stream.of("plant", "site")
                                                .filter(row::hasNonNull)
                                                .map(row::get),
                                        row.required("mastrNumbers").valueStream())
                                .map(JsonNode::asString)
                                .collect(Collectors.joining(" · ")))
                .number("reducedMw", RoundBlocks.RMW)
                .number("termYears", "")
                .empty("result.none");
    }
}
