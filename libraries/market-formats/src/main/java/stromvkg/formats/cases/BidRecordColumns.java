package stromvkg.formats.cases;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Fields;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.Faults;
import stromvkg.rules.auction.Circumstances;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;

/**
 * The optional columns of {@code bids.csv}, by which the record of a real market says what a made-up case never needs.
 *
 * @param earlierAward the round of the award that the row's plant was under, {@code none}, or empty for what the earlier rounds give
 */
record BidRecordColumns(List<Ground> grounds, boolean courtOrder, String earlierAward) {
    /** Before a column of {@code plants.csv}: the plant as this bid offered it. */
    static final String OFFERED = "offered_";

    private static final String NONE = "none";

    static BidRecordColumns read(Fields row, @Nullable Set<RoundId> rounds) {
        List<Ground> grounds = !row.has("grounds")
                ? List.of()
                : row.value(
                        "grounds",
                        text -> Pattern.compile("[\\s,;]+")
                                .splitAsStream(text)
                                .map(code -> Codes.parse(Ground.class, code))
                                .distinct()
                                .toList(),
                        List.of());
        String earlier = row.raw("earlier_award").equalsIgnoreCase(NONE) ? NONE : row.raw("earlier_award");
        if (!earlier.isEmpty()
                && !earlier.equals(NONE)
                && rounds != null
                && rounds.stream().noneMatch(round -> round.value().equals(earlier))) {
            row.fault(
                    "earlier_award",
                    "unknown-round",
                    "There is no round " + Faults.quote(earlier) + ".",
                    "Name a round of case.yaml, or write none.");
        }
        return new BidRecordColumns(
                grounds, row.has("court_order") && row.flag("court_order"), rounds == null ? "" : earlier);
    }

    /** The circumstances of a bid, from the columns of each of its plants' rows. */
    static Circumstances circumstances(Map<PlantId, BidRecordColumns> rows) {
        Set<PlantId> freed = new HashSet<>();
        Map<PlantId, RoundId> obliged = new HashMap<>();
        rows.forEach((plant, row) -> {
            if (row.earlierAward.equals(NONE)) {
                freed.add(plant);
            } else if (!row.earlierAward.isEmpty()) {
                obliged.put(plant, new RoundId(row.earlierAward));
            }
        });
        return new Circumstances(
                rows.values().stream()
                        .flatMap(row -> row.grounds.stream())
                        .distinct()
                        .toList(),
                rows.values().stream().anyMatch(BidRecordColumns::courtOrder),
                freed,
                obliged);
    }

    static Stream<String> header() {
        return Stream.concat(
                Stream.of("grounds", "court_order", "earlier_award"),
                Stream.of(AuctionTables.WRITTEN_PLANT_COLUMNS).skip(1).map(OFFERED::concat));
    }

    /** The first three of {@link #header}. */
    static List<String> cells(Circumstances circumstances, PlantId plant) {
        RoundId obliged = circumstances.obligedPlants().get(plant);
        return List.of(
                circumstances.grounds().stream().map(Ground::code).collect(Collectors.joining(" ")),
                circumstances.courtOrder() ? "yes" : "",
                obliged != null ? obliged.value() : circumstances.freedPlants().contains(plant) ? NONE : "");
    }
}
