package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** § 70 and Anlage 6 Nr. 5: the reduced capacity that each bid of a group proves in a window. */
final class FunctionTest {
    private final Rulebook rulebook;
    private final RulebookPart book;
    private final DeliveryYear year;
    private final BidGroup group;
    private final GroupData data;

    FunctionTest(Rulebook rulebook, DeliveryYear year, BidGroup group, GroupData data) {
        this.rulebook = rulebook;
        this.book = rulebook.part("availability");
        this.year = year;
        this.group = group;
        this.data = data;
    }

    Map<BidId, ProvedCapacity> prove(Function<BidId, WindowChoice> choices) {
        Optional<QuarterHour> start = start(choices);
        Map<PlantId, List<Stake>> onPlant = group.bids().stream()
                .filter(this::hasRights)
                .flatMap(bid -> bid.members().stream().map(member -> Stake.of(book, bid, member)))
                .collect(Collectors.groupingBy(Stake::plant));
        Map<BidId, ProvedCapacity> proofs = new LinkedHashMap<>();
        Derivation zero = Derivation.of("proved-capacity", ReducedMw.ZERO);
        for (Participation bid : group.bids()) {
            ProvedCapacity proof;
            if (!hasRights(bid)) {
                proof = nothing(
                        bid,
                        zero.under(book.section("proved-capacity")).decidedBy(AvailabilityReading.NO_RIGHTS_NO_PROOF));
            } else if (start.isEmpty() || choices.apply(bid.bid()) instanceof WindowChoice.None) {
                proof = nothing(bid, zero.under(book.section("no-window")).by("no window was declared"));
            } else {
                proof = proved(bid, start.get(), onPlant);
            }
            proofs.put(bid.bid(), proof);
        }
        return proofs;
    }

    private boolean hasRights(Participation bid) {
        return !(bid instanceof Commitment commitment) || commitment.hasRightsIn(year);
    }

    private ProvedCapacity nothing(Participation bid, Derivation why) {
        return new ProvedCapacity(bid.bid(), year, null, ReducedMw.ZERO, List.of(), why);
    }

    /** § 69(2): all bids on a plant have one window. */
    private Optional<QuarterHour> start(Function<BidId, WindowChoice> choices) {
        List<WindowChoice> chosen =
                group.bids().stream().map(bid -> choices.apply(bid.bid())).toList();
        List<QuarterHour> declared = chosen.stream()
                .filter(WindowChoice.Declared.class::isInstance)
                .map(choice -> ((WindowChoice.Declared) choice).start())
                .distinct()
                .toList();
        if (declared.size() > 1) {
            throw Refusal.invalid(Finding.of(
                            "different-windows",
                            "The bids "
                                    + group.bids().stream()
                                            .map(Participation::bid)
                                            .toList() + " share a plant, but name different function tests.")
                    .under(book.section("one-window"))
                    .withRemedy("Name the same start for all of them."));
        }
        if (declared.size() == 1) {
            Refusal.ifAny(TestWindow.defects(rulebook, year, group, declared.get(0)));
            return Optional.of(declared.get(0));
        }
        return chosen.contains(WindowChoice.BEST)
                ? Optional.of(BestWindow.within(year.span(), rulebook, group, data))
                : Optional.empty();
    }

    private ProvedCapacity proved(Participation bid, QuarterHour start, Map<PlantId, List<Stake>> onPlant) {
        BigDecimal sum = BigDecimal.ZERO;
        List<Derivation> plants = new ArrayList<>();
        List<Finding> warnings = new ArrayList<>();
        for (Obligation.Member member : bid.members()) {
            Plant plant = member.plant();
            Span window = Span.of(start, TestWindow.quarterHours(rulebook, plant));
            Series meter = data.of(plant.id()).meter();
            Baseline baseline = data.baseline(plant);
            QuarterHour lowest = window.stream()
                    .min(Comparator.comparingLong(each -> BestWindow.power(meter, baseline, each.index())))
                    .orElseThrow();
            BigDecimal power = Series.fromBillionths(BestWindow.power(meter, baseline, lowest.index()));
            Derivation smallest = Derivation.of("smallest-power", power, "MW")
                    .about(lowest)
                    .under(book.section("smallest-power"))
                    .from(Derivation.of("window", window.hours(), "h").about(start));
            if (plant.technology().hasBaseline()) {
                smallest =
                        smallest.by("metered − baseline, at least 0").from(baseline.derivation(lowest.index(), book));
            }
            List<Span> gaps = meter.gaps(window);
            if (!gaps.isEmpty()) {
                smallest = smallest.decidedBy(AvailabilityReading.MISSING_METER_VALUE);
                warnings.add(missingValues(plant, gaps.get(0).start()));
            }
            Baseline.warning(book, plant.id(), baseline.gapsBehind(window.stream()))
                    .ifPresent(warnings::add);
            List<Stake> all = Objects.requireNonNull(onPlant.get(plant.id()));
            BigDecimal assigned = power;
            Derivation step = smallest;
            if (all.size() > 1) {
                assigned = assigned(power, Stake.of(book, bid, member), all);
                step = Derivation.of("assigned-power", Shown.value(assigned), "MW")
                        .under(book.section("shared-proof"))
                        .by("obligations first, then indicative bids, each in proportion to reduced capacity")
                        .from(smallest);
            }
            BigDecimal reduced = assigned.multiply(member.factor());
            sum = sum.add(reduced);
            plants.add(Derivation.of("plant-proof", Shown.value(reduced), "rMW")
                    .about(plant.id())
                    .by(step.name() + " × reduction-factor")
                    .from(step, Derivation.of("reduction-factor", member.factor(), null)));
        }
        ReducedMw proved = ReducedMw.rounded(sum);
        Derivation derivation = Derivation.of("proved-capacity", proved)
                .under(book.section("proved-capacity"))
                .by("sum of each plant-proof")
                .from(plants);
        if (bid.members().size() > 1) {
            derivation = derivation.decidedBy(AvailabilityReading.POOL_WINDOWS_START_TOGETHER);
        }
        if (bid instanceof Commitment commitment
                && year.span().contains(start)
                && !commitment.hasRightsOn(start.day())) {
            derivation = derivation.decidedBy(AvailabilityReading.WINDOW_BEFORE_COMPLETION);
        }
        return new ProvedCapacity(bid.bid(), year, start, proved, warnings, derivation);
    }

    /** Nr. 5.1 and 5.2: the part of a plant's power that goes to one of several bids. */
    private static BigDecimal assigned(BigDecimal power, Stake stake, List<Stake> all) {
        boolean obliged = stake.participation() instanceof Commitment;
        BigDecimal owed = all.stream()
                .filter(each -> each.participation() instanceof Commitment)
                .map(Stake::powerMw)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (obliged && power.compareTo(owed) > 0) {
            return stake.powerMw();
        }
        BigDecimal shared = obliged ? power : Decimals.atLeastZero(power.subtract(owed));
        BigDecimal ofPeers = all.stream()
                .filter(each -> (each.participation() instanceof Commitment) == obliged)
                .map(Stake::reducedMw)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return ofPeers.signum() == 0 ? BigDecimal.ZERO : Decimals.divide(shared.multiply(stake.reducedMw()), ofPeers);
    }

    private Finding missingValues(Plant plant, QuarterHour first) {
        return Finding.of(
                        "missing-meter-values",
                        "Plant " + plant.id() + " has no meter value from " + first.local()
                                + " in its function test, and so proves nothing.")
                .under(book.section("data"))
                .withRemedy("Deliver the values, or name another window.");
    }
}
