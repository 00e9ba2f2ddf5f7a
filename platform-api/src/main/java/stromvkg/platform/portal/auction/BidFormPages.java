package stromvkg.platform.portal.auction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** §§ 37 and 38: a bidder chooses a plant or a pool, and types a bid that is checked as it grows. */
@Controller
class BidFormPages {
    private static final String ROUND = "/bidder/rounds/{}";
    private static final String NOTICE = "/api/v1/public/rounds/{}";
    private static final String PLANTS = "/api/v1/rounds/{}/plants";
    private static final int HOURS_CELL = 3;

    @PageMapping("/bidder/rounds/{round}")
    Screen round(Visit visit, @PathVariable String round) {
        JsonNode notice = visit.get(NOTICE, round);
        boolean open = RoundBlocks.hasStatus(notice, "bidding");
        boolean published = RoundBlocks.hasStatus(notice, "published");
        String bids = ApiClient.path("/api/v1/bids?round={}", round);
        long made = visit.get(bids + "&size=1").required("total").asLong();
        long withdrawn =
                visit.get(bids + "&size=1&status=withdrawn").required("total").asLong();
        return Screen.of("round.title", round)
                .under("bids", "/bidder/bids")
                .actions(
                        RoundBlocks.badge(notice),
                        Link.to("round.notice", "/public/rounds/{}", round),
                        Link.to("result", "/public/rounds/{}/result", round).when(published),
                        Link.download("award-notice", "/api/v1/rounds/{}/award-notice", round)
                                .when(published && made > withdrawn))
                .add(
                        Facts.figures(notice)
                                .date("bidDate")
                                .number("volumeRmw", RoundBlocks.RMW)
                                .money("fee"),
                        Section.of("bids.own", BidBlocks.own(bids)).when(!open || made > 0),
                        open ? choice(visit, round) : Block.NONE);
    }

    @PageMapping("/bidder/rounds/{round}/plants/{plant}/bid")
    Screen forPlant(Visit visit, @PathVariable String round, @PathVariable String plant) {
        JsonNode offerable = visit.get(PLANTS + "/{}", round, plant);
        JsonNode record = offerable.required("plant");
        Form form = place(round)
                .fixed("plants[0].plant", plant)
                .group("bid.capacity")
                .number("plants[0].nominalMw", "MW")
                .value(offerable.required("maxNominalMw"))
                .number("plants[0].factor", "")
                .value(offerable.get("factor"));
        if (isEnergyLimited(record)) {
            form.number("plants[0].maxHours", "h").value(record.get("maxHours"));
        }
        return screen(
                visit,
                round,
                Section.of(
                                "bid.plant",
                                Facts.of(record)
                                        .code("technology")
                                        .number("installedMw", "MW")
                                        .number("gridMw", "MW")
                                        .number("maxHours", "h"))
                        .about(offerable.required("name")),
                terms(visit, round, form, List.of(offerable), UnaryOperator.identity()));
    }

    /** The lines start with the plants of the registered pool that the address names, or else with all that are free. */
    @PageMapping("/bidder/rounds/{round}/pool-bid")
    Screen forPool(Visit visit, @PathVariable String round) {
        String pool = visit.parameter("pool").orElse("");
        List<JsonNode> plants = visit.list(PLANTS, round).stream()
                .filter(plant ->
                        isFree(plant) && plant.path("pool").asString("").equals(pool))
                .toList();
        Form form = place(round)
                .group("bid.capacity")
                .textarea("plants")
                .label("pool.lines")
                .value(plants.stream()
                        .map(plant -> line(visit.formats(), plant))
                        .collect(Collectors.joining("\n")));
        return screen(
                visit,
                round,
                Block.NONE,
                terms(visit, round, form, plants, values -> withPlants(values, visit.formats())));
    }

    private static Block choice(Visit visit, String round) {
        List<JsonNode> plants = visit.list(PLANTS, round).stream()
                .sorted(Comparator.comparing(plant -> !isFree(plant)))
                .toList();
        List<Block> pools = new ArrayList<>(plants.stream()
                .filter(plant -> plant.hasNonNull("pool"))
                .map(plant -> plant.get("pool").asString())
                .distinct()
                .map(pool -> Link.named(
                        visit.text("bid.for-registered-pool", pool), ROUND + "/pool-bid?pool={}", round, pool))
                .toList());
        pools.add(Link.to("bid.for-pool", ROUND + "/pool-bid", round));
        return Block.all(
                Section.of(
                        "plants.choose",
                        Table.of(plants)
                                .text("name")
                                .label("plant")
                                .code("plant.technology")
                                .number("maxNominalMw", "MW")
                                .number("factor", "")
                                .status("standing")
                                .action(row -> Link.to(
                                                "bid.for-plant",
                                                ROUND + "/plants/{}/bid",
                                                round,
                                                row.requiredAt("/plant/id"))
                                        .when(!row.required("standing")
                                                .asString()
                                                .equals("awarded")))
                                .empty("plants.none"),
                        Block.actions(Link.to("plants.manage", "/bidder/plants"))),
                Section.of("pool.offer", Block.actions(pools.toArray(Block[]::new)))
                        .when(plants.size() > 1));
    }

    private static Screen screen(Visit visit, String round, Block subject, Form form) {
        JsonNode notice = visit.get(NOTICE, round);
        return Screen.of("bid.new.title", round)
                .under("bids", "/bidder/bids")
                .under(Link.named(round, ROUND, round))
                .add(
                        RoundBlocks.hasStatus(notice, "bidding")
                                ? Block.all(subject, Section.of("bid.form", form))
                                : Note.warning("bid.closed"));
    }

    private static Form place(String round) {
        return Form.post("bid.place", "/api/v1/rounds/{}/bids", round).then("/bidder/bids/{bid.bid}");
    }

    /** Adds the value, the term, and those declarations that § 38 asks for in this kind of round. */
    private static Form terms(
            Visit visit, String round, Form form, List<JsonNode> plants, UnaryOperator<ObjectNode> readPlants) {
        JsonNode notice = visit.get(NOTICE, round);
        List<Map<String, String>> terms = notice.required("termsYears")
                .valueStream()
                .map(years -> Map.of(
                        "years", years.asString(),
                        "text",
                                visit.text(
                                        "bid.term",
                                        years,
                                        visit.formats()
                                                .quantity(
                                                        notice.required("maxPrice")
                                                                .required(years.asString())
                                                                .asDecimal(),
                                                        "EUR"))))
                .toList();
        form.group("bid.terms")
                .number("value", RoundBlocks.PRICE)
                .select("termYears", terms, "years", "{text}")
                .value(terms.get(0).get("years"))
                .text("id")
                .label("bid.ownId")
                .optional()
                .group("declarations");
        if (!RoundBlocks.isKind(notice, RoundKind.CAPACITY)) {
            form.checkbox("declarations.registerEntriesMade");
        }
        if (RoundBlocks.isKind(notice, RoundKind.LONG_DURATION)) {
            form.checkbox("declarations.south")
                    .value(!plants.isEmpty()
                            && plants.stream()
                                    .allMatch(plant -> plant.required("south").asBoolean()))
                    .checkbox("declarations.comparableProject");
        }
        return form.checkbox("declarations.climateNeutrality")
                .body(values -> request(readPlants.apply(values)))
                .check(
                        ApiClient.path("/api/v1/rounds/{}/bid-checks", round),
                        check -> preview(check, visit.parameter("value").isPresent()));
    }

    /** A bid is never placed without a value. The check takes 0 for it, and then shows nothing that depends on it. */
    private static ObjectNode request(ObjectNode values) {
        if (values.has("termYears")) {
            values.set("termYears", values.numberNode(values.get("termYears").asInt(0)));
        }
        return values.has("value") ? values : values.put("value", 0);
    }

    private static Block preview(JsonNode check, boolean hasValue) {
        boolean clean = check.required("defects").isEmpty();
        return Block.all(
                Facts.figures(check).number("reducedMw", RoundBlocks.RMW).money("bidSecurity", "fee"),
                Facts.of(check)
                        .money("annualRemuneration", "realisationSecurity", "performanceSecurity")
                        .when(hasValue),
                clean
                        ? (hasValue ? Note.success("check.clean") : Note.info("check.no-value"))
                        : Note.text("check.defects"),
                Findings.of(check.required("defects")),
                Findings.of(check.required("advice")));
    }

    private static String line(Formats formats, JsonNode offerable) {
        JsonNode record = offerable.required("plant");
        List<String> cells = new ArrayList<>(List.of(
                record.required("id").asString(),
                formats.typed(offerable.required("maxNominalMw").asDecimal()),
                formats.typed(offerable.required("factor").asDecimal())));
        if (isEnergyLimited(record) && record.hasNonNull("maxHours")) {
            cells.add(record.get("maxHours").asString());
        }
        return TypedLine.write(cells);
    }

    private static ObjectNode withPlants(ObjectNode values, Formats formats) {
        List<TypedLine> lines = TypedLine.take(values, "plants", HOURS_CELL, HOURS_CELL + 1, formats);
        ArrayNode plants = values.putArray("plants");
        for (TypedLine line : lines) {
            ObjectNode plant = plants.addObject()
                    .put("plant", line.cells().get(0))
                    .put("nominalMw", line.decimal(1))
                    .put("factor", line.decimal(2));
            if (line.cells().size() > HOURS_CELL) {
                plant.put("maxHours", line.whole(HOURS_CELL));
            }
        }
        return values;
    }

    private static boolean isFree(JsonNode offerable) {
        return offerable.required("standing").asString().equals("free");
    }

    private static boolean isEnergyLimited(JsonNode plant) {
        return Coded.parse(Technology.class, plant.required("technology").asString())
                .isEnergyLimited();
    }
}
