package stromvkg.rules.auction.adequacy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.RulebookPart;

/** Anlage 3 Nr. 2: the reduction factors of a generation or capacity round. */
public final class FactorCalculator {
    /** The law names no precision. Its own table, Anlage 4, has two places. */
    private static final int PLACES = 2;

    private static final int MAX_HOURS = 1000;

    /**
     * The model's results for a round.
     *
     * @param capacityRound for a capacity round, 1 for the first and 2 for the second
     */
    public record Input(RoundKind kind, @Nullable Integer capacityRound, List<ModelledClass> classes) {}

    /** The factor of a class, and for an energy-limited one of a duration. */
    public record Factor(Technology technology, @Nullable Integer maxHours, BigDecimal factor, Derivation derivation) {}

    private record Row(Technology technology, @Nullable Integer maxHours) {
        @Override
        public String toString() {
            return technology.code() + (maxHours == null ? "" : ", " + maxHours + " h");
        }
    }

    private final Market market;
    private final RulebookPart law;

    public FactorCalculator(Market market) {
        this.market = market;
        this.law = market.part(RoundTerms.PART);
    }

    /** By class, and by every whole hour between the shortest and the longest modelled duration (Nr. 2.2.2). */
    public List<Factor> calculate(Input input) {
        Refusal.ifAny(defects(input));
        Map<Row, List<ModelledClass>> rows =
                input.classes().stream().collect(Collectors.groupingBy(FactorCalculator::rowOf));
        Map<Technology, Line> byHours = new EnumMap<>(Technology.class);
        rows.forEach((row, periods) -> byHours.computeIfAbsent(row.technology(), technology -> new Line())
                .add(Objects.requireNonNullElse(row.maxHours(), 0), overTime(input.kind(), row, periods)));
        List<Factor> factors = new ArrayList<>();
        byHours.forEach((technology, line) -> {
            for (int hours = line.first(); hours <= line.last(); hours++) {
                Row row = new Row(technology, hours == 0 ? null : hours);
                BigDecimal factor = Decimals.round(line.at(hours).orElseThrow(), PLACES);
                factors.add(new Factor(
                        technology, row.maxHours(), factor, derivation(input.kind(), row, factor, rows.get(row))));
            }
        });
        return factors;
    }

    /** Nr. 2.1.2 for the delivery year; Nr. 2.1.3 for the generation round's whole term. */
    private BigDecimal overTime(RoundKind kind, Row row, List<ModelledClass> periods) {
        Line line = new Line();
        periods.forEach(period -> line.add(Line.position(period.start()), period.factor()));
        boolean wholeTerm = kind == RoundKind.GENERATION;
        int years = wholeTerm ? law.figure("long-term").integer() : 1;
        BigDecimal sum = BigDecimal.ZERO;
        for (int year = 0; year < years; year++) {
            int position = Line.position(market.firstDeliveryYear().plus(year));
            sum = sum.add(line.at(wholeTerm ? Math.min(position, line.last()) : position)
                    .orElseThrow(() -> Refusal.invalid(defect(
                            "classes",
                            "factor-of-period",
                            "The periods of " + row + " do not enclose the delivery year " + market.firstDeliveryYear()
                                    + "."))));
        }
        return Decimals.divide(sum, BigDecimal.valueOf(years));
    }

    private Derivation derivation(RoundKind kind, Row row, BigDecimal factor, @Nullable List<ModelledClass> periods) {
        Derivation result = Derivation.of("factor", factor, null).about(row);
        if (periods == null) {
            return result.under(law.section("factor-between-durations"))
                    .by("interpolated between the nearest modelled durations");
        }
        boolean wholeTerm = kind == RoundKind.GENERATION;
        return result.under(law.section(wholeTerm ? "factor-of-term" : "factor-of-period"))
                .by(wholeTerm ? "the mean over the years of the term" : "interpolated by month")
                .from(periods.stream()
                        .map(period -> Derivation.of("modelled-factor", period.factor(), null)
                                .about(period.start())
                                .under(law.section(period.output() != null ? "factor-by-output" : "factor-by-events")))
                        .toList());
    }

    private List<Finding> defects(Input input) {
        List<Finding> defects = new ArrayList<>();
        if (input.kind() == RoundKind.LONG_DURATION) {
            defects.add(defect("kind", "long-duration-classes", "The law fixes the factors of a long-duration round."));
        }
        if (input.classes().isEmpty()) {
            defects.add(defect("classes", "factors", "There is no modelled class."));
        }
        boolean eventsAllowed = input.kind() == RoundKind.GENERATION || Objects.equals(input.capacityRound(), 1);
        Set<List<Object>> seen = new HashSet<>();
        for (int index = 0; index < input.classes().size(); index++) {
            ModelledClass modelled = input.classes().get(index);
            String place = "classes[" + index + "]";
            Integer hours = modelled.maxHours();
            boolean limited = modelled.technology().isEnergyLimited();
            if (limited ? hours == null || hours < 1 || hours > MAX_HOURS : hours != null) {
                defects.add(defect(
                        place,
                        "factor-between-durations",
                        "An energy-limited class has a duration of 1 to " + MAX_HOURS + " h; no other class has one."));
            }
            if (modelled.technology().hasBaseline() && input.kind() != RoundKind.CAPACITY) {
                defects.add(defect(
                        place, "factor-classes", "Loads and small-plant pools get factors in capacity rounds only."));
            }
            if ((modelled.output() == null) == (modelled.events() == null)) {
                defects.add(defect(place, "factors", "A modelled class holds either output or events."));
            }
            if (modelled.output() != null && !modelled.output().isPlausible()) {
                defects.add(defect(
                        place,
                        "factor-by-output",
                        "The output needs at least one hour, each between 0 and the installed capacity."));
            }
            if (modelled.events() != null && !modelled.events().isPlausible()) {
                defects.add(
                        defect(
                                place,
                                "factor-by-events",
                                "The events need an unavailability between 0 and 1, and at least one shortage with its hours."));
            }
            if (modelled.events() != null && !(limited && eventsAllowed)) {
                defects.add(
                        defect(
                                place,
                                "factor-by-events",
                                "Events serve only for energy-limited classes, in the generation round and the first capacity round."));
            }
            if (!seen.add(List.of(rowOf(modelled), modelled.start()))) {
                defects.add(defect(place, "factors", "The class is given twice for this period."));
            }
        }
        return defects;
    }

    private static Row rowOf(ModelledClass modelled) {
        return new Row(modelled.technology(), modelled.maxHours());
    }

    private Finding defect(String field, String rule, String cause) {
        return Finding.of("invalid-model", cause).under(law.section(rule)).at(field);
    }
}
