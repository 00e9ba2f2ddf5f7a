package stromvkg.launcher.audit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.events.auction.BidAwarded;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.launcher.settle.CaseSettlement;
import stromvkg.launcher.settle.OtherAwards;
import stromvkg.rules.auction.MarketClearing;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.whatif.AmountChange;
import stromvkg.rules.whatif.AwardChange;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds a bundle's stated results and events against what a case gives. */
final class Recomputation {
    /** What a correction is told by. The ranks and the months follow from these. */
    private static final Pattern HEADLINE = Pattern.compile(".*\\.(status|awardedRmw|lowestPrice|highestPrice)");

    private final Path bundle;
    private final RecordedEvents events;

    Recomputation(Path bundle, RecordedEvents events) {
        this.bundle = bundle;
        this.events = events;
    }

    /** Says what agrees, or throws a {@link Discrepancy} at the first thing that does not. */
    List<String> check(MarketCase market) {
        return Stream.concat(Stream.of(rounds(market)), years(market).stream()).toList();
    }

    /** The rounds whose results name no readings. */
    Set<String> roundsOfFirstRelease(MarketCase market) {
        return stated(Manifest.resultFile(
                        market.market(), market.market().firstDeliveryYear().startYear()))
                .path("rounds")
                .valueStream()
                .filter(Recomputation::isOfFirstRelease)
                .map(round -> round.path("round").asString())
                .collect(Collectors.toSet());
    }

    /** Each stated result that today's rules change, with both figures. */
    List<String> corrected(MarketCase today, MarketCase then) {
        MarketClearing stated = CaseClearing.of(then.auctions());
        MarketClearing corrected = CaseClearing.of(today.auctions());
        List<String> lines = new ArrayList<>();
        Figures.differences(
                        Json.MAPPER.valueToTree(stated.rounds()), Json.MAPPER.valueToTree(corrected.rounds()), "rounds")
                .filter(difference -> HEADLINE.matcher(difference.path()).matches())
                .forEach(difference -> lines.add(both(difference)));
        List<AwardChange> awards = AwardChange.between(stated.obligations(), corrected.obligations());
        for (AwardChange award : awards) {
            Money sum = award.remunerationOverTerm();
            lines.add(both(new Figures.Difference(
                    "the remuneration of " + award.bid() + " over its term",
                    sum.min(Money.ZERO).negate().toString(),
                    sum.max(Money.ZERO).toString())));
        }
        for (int start : events.statements().keySet()) {
            DeliveryYear year = new DeliveryYear(start);
            try {
                YearResult before = CaseSettlement.of(then, year).yearResult();
                YearResult after = CaseSettlement.of(OtherAwards.apply(today, awards, year), year)
                        .yearResult();
                for (AmountChange change : AmountChange.between(before, after)) {
                    lines.addAll(amounts(change, before));
                }
            } catch (Refusal refusal) {
                lines.add(year + " cannot be settled with the corrected awards: "
                        + refusal.findings().get(0).describe());
            }
        }
        return lines;
    }

    private static List<String> amounts(AmountChange change, YearResult stated) {
        JsonNode before = Stream.concat(stated.obligations().stream(), stated.indicativeBids().stream())
                .filter(bid -> bid.bid().equals(change.bid()))
                .findFirst()
                .<JsonNode>map(Json.MAPPER::valueToTree)
                .orElse(Json.MAPPER.missingNode());
        Map<String, Money> rises = new LinkedHashMap<>();
        rises.put("remuneration", change.remuneration());
        rises.put("premiums", change.premiums());
        rises.put("shortfallPayments", change.shortfallPayments());
        rises.put("functionPenalty", change.functionPenalty());
        rises.put("clawback", change.clawback());
        rises.put("nonRealisationPenalty", change.nonRealisationPenalty());
        rises.put("net", change.gain().plus(change.nonRealisationPenalty()));
        rises.values().removeIf(rise -> rise.signum() == 0);
        return rises.entrySet().stream()
                .map(rise -> {
                    Money amount = new Money(before.path(rise.getKey()).asDecimal(BigDecimal.ZERO));
                    return both(new Figures.Difference(
                            rise.getKey() + " of " + change.bid() + " in " + change.year(),
                            amount.toString(),
                            amount.plus(rise.getValue()).toString()));
                })
                .toList();
    }

    private static String both(Figures.Difference difference) {
        return difference.path() + ": stated " + difference.stated() + ", corrected " + difference.actual();
    }

    private String rounds(MarketCase market) {
        MarketClearing clearing = Verification.reading("the case", () -> CaseClearing.of(market.auctions()));
        String file = Manifest.resultFile(
                market.market(), market.market().firstDeliveryYear().startYear());
        compare(file, statedRounds(file), clearing.rounds(), "rounds");
        List<BidAwarded> awards = events.of("auction", BidAwarded.class);
        compare(
                RecordedEvents.fileOf("auction"),
                awardFigures(awards.stream().map(BidAwarded::obligation)),
                awardFigures(clearing.obligations().stream()),
                "awards");
        return "%d rounds clear to the stated results, and to the %d awards in the events."
                .formatted(clearing.rounds().size(), awards.size());
    }

    private static JsonNode awardFigures(Stream<Obligation> awards) {
        return Json.MAPPER.valueToTree(awards.map(award -> Map.of(
                        "bid",
                        award.bid(),
                        "bidValue",
                        award.bidValue(),
                        "reducedMw",
                        award.reducedMw(),
                        "termYears",
                        award.termYears(),
                        "plants",
                        award.members().stream()
                                .map(member -> member.plant().id())
                                .toList()))
                .toList());
    }

    private List<String> years(MarketCase market) {
        List<String> agreed = new ArrayList<>();
        NavigableMap<Integer, List<JsonNode>> settled = events.statements();
        String first = Manifest.resultFile(
                market.market(), market.market().firstDeliveryYear().startYear());
        if (stated(first).has("year")
                && !settled.containsKey(market.market().firstDeliveryYear().startYear())) {
            throw new Discrepancy(first, "it states a year that the events do not settle");
        }
        settled.forEach((start, recorded) -> {
            DeliveryYear year = new DeliveryYear(start);
            String file = Manifest.resultFile(market.market(), start);
            YearResult recomputed = Verification.reading(
                    "the case", () -> CaseSettlement.of(market, year).yearResult());
            compare(file, withoutReadings(stated(file).path("year")), recomputed, "year");
            compare(
                    RecordedEvents.fileOf("settlement"),
                    Json.MAPPER.valueToTree(recorded),
                    Stream.concat(recomputed.obligations().stream(), recomputed.indicativeBids().stream())
                            .toList(),
                    "statements");
            agreed.add("The year %s settles to the amounts of all %d statements."
                    .formatted(year, recomputed.obligations().size()));
        });
        return agreed;
    }

    /** Release 0.1.0 held its rounds against other alternatives. */
    private JsonNode statedRounds(String file) {
        JsonNode rounds = stated(file).path("rounds");
        rounds.valueStream().filter(Recomputation::isOfFirstRelease).forEach(Recomputation::withoutReadings);
        return rounds;
    }

    private static boolean isOfFirstRelease(JsonNode round) {
        return !round.hasNonNull("chosenReadings");
    }

    /** A year keeps the readings of its statements when a later change moves none of its amounts. */
    private static JsonNode withoutReadings(JsonNode result) {
        return result instanceof ObjectNode object ? object.remove(List.of("readings", "chosenReadings")) : result;
    }

    private JsonNode stated(String file) {
        return Verification.reading(file, () -> Json.MAPPER.readTree(bundle.resolve(file)));
    }

    private static void compare(String file, JsonNode stated, Object recomputed, String path) {
        Figures.differences(stated, Json.MAPPER.valueToTree(recomputed), path)
                .findFirst()
                .ifPresent(difference -> {
                    throw new Discrepancy(file, difference + " as recomputed from the case");
                });
    }
}
