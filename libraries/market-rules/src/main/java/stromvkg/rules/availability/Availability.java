package stromvkg.rules.availability;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * §§ 65 to 72: the assessment of one delivery year. It is immutable, and safe to use from several threads.
 *
 * @param prices the year's days as far as they are known, and any earlier ones that baselines should know of
 */
public record Availability(
        Rulebook rulebook,
        DeliveryYear year,
        PricedDays prices,
        BaselineMethod baselineMethod,
        Detail detail,
        ChosenReadings readings) {
    /** Under the default readings. */
    public Availability(
            Rulebook rulebook, DeliveryYear year, PricedDays prices, BaselineMethod baselineMethod, Detail detail) {
        this(rulebook, year, prices, baselineMethod, detail, ChosenReadings.DEFAULTS);
    }

    public Availability(Rulebook rulebook, DeliveryYear year, PricedDays prices) {
        this(rulebook, year, prices, BaselineMethod.standard(rulebook), Detail.PLANTS);
    }

    public Availability with(BaselineMethod method) {
        return new Availability(rulebook, year, prices, method, detail, readings);
    }

    public Availability with(Detail depth) {
        return new Availability(rulebook, year, prices, baselineMethod, depth, readings);
    }

    public Availability with(ChosenReadings chosen) {
        return new Availability(rulebook, year, prices, baselineMethod, detail, chosen);
    }

    /**
     * Every bid's months and function test, in the order given. Groups are worked on in parallel; each plant's data is
     * asked for once, and let go when its group is done.
     */
    public Map<BidId, YearAvailability> assess(
            List<? extends Participation> bids,
            Function<PlantId, PlantData> plants,
            Function<BidId, WindowChoice> windows) {
        List<BidGroup> groups = BidGroup.of(bids);
        Refusal.ifAny(groups.stream()
                .flatMap(group -> defects(group, windows).stream())
                .toList());
        Map<YearMonth, List<Sequence>> sequences = sequencesByMonth();
        Map<BidId, YearAvailability> results = groups.parallelStream()
                .flatMap(group -> assess(group, data(plants), windows, sequences))
                .collect(Collectors.toMap(YearAvailability::bid, Function.identity()));
        Map<BidId, YearAvailability> ordered = new LinkedHashMap<>();
        bids.forEach(bid -> ordered.put(bid.bid(), Objects.requireNonNull(results.get(bid.bid()))));
        return ordered;
    }

    /** The quantities of the groups' bids in one month. Only indicative bids need their proofs. */
    public List<MonthQuantities> month(
            YearMonth month,
            List<BidGroup> groups,
            Function<PlantId, PlantData> plants,
            Map<BidId, ProvedCapacity> proofs) {
        return month(month, sequences(month), groups, plants, proofs);
    }

    /** The same for a caller who asks group by group, and has the month's {@link #sequences(YearMonth)} at hand. */
    public List<MonthQuantities> month(
            YearMonth month,
            List<Sequence> sequences,
            List<BidGroup> groups,
            Function<PlantId, PlantData> plants,
            Map<BidId, ProvedCapacity> proofs) {
        Refusal.ifAny(groups.stream().flatMap(group -> defects(group).stream()).toList());
        return groups.stream()
                .flatMap(group -> new MonthAssessment(book(), data(plants), month, sequences, proofs, detail, readings)
                        .of(group).stream())
                .toList();
    }

    /** § 70: the function test of a group's bids. */
    public Map<BidId, ProvedCapacity> prove(
            BidGroup group, Function<PlantId, PlantData> plants, Function<BidId, WindowChoice> windows) {
        Refusal.ifAny(defects(group));
        return new FunctionTest(rulebook, year, group, data(plants)).prove(windows);
    }

    /** The start at which the group proves most, among the windows that lie within the span. */
    public QuarterHour bestStart(BidGroup group, Function<PlantId, PlantData> plants, Span span) {
        Refusal.ifAny(defects(group));
        return BestWindow.within(span, rulebook, group, data(plants));
    }

    /** § 72: the quarter-hours without a meter value on which the plant's baselines rest, for the high prices within the span. */
    public SortedSet<QuarterHour> baselineGaps(Plant plant, PlantData data, Span span) {
        return new Baseline(plant, data, prices, baselineMethod)
                .gapsBehind(span.stream().filter(each -> prices.isHighPrice(each.index())));
    }

    public List<Sequence> sequences(YearMonth month) {
        return sequencesByMonth().getOrDefault(month, List.of());
    }

    public List<Sequence> sequences() {
        return Sequence.of(rulebook, year, prices);
    }

    /** The parameters that the group's plants lack. */
    public List<Finding> defects(BidGroup group) {
        return group.bids().stream()
                .flatMap(bid -> bid.members().stream().map(member -> Stake.of(book(), bid, member)))
                .flatMap(stake -> stake.defects().stream())
                .toList();
    }

    private List<Finding> defects(BidGroup group, Function<BidId, WindowChoice> windows) {
        List<Finding> defects = new ArrayList<>(defects(group));
        if (defects.isEmpty()) {
            for (Participation bid : group.bids()) {
                if (windows.apply(bid.bid()) instanceof WindowChoice.Declared declared) {
                    defects.addAll(TestWindow.defects(rulebook, year, group, declared.start()));
                }
            }
        }
        return defects;
    }

    private Stream<YearAvailability> assess(
            BidGroup group,
            GroupData data,
            Function<BidId, WindowChoice> windows,
            Map<YearMonth, List<Sequence>> sequences) {
        Map<BidId, ProvedCapacity> proofs = new FunctionTest(rulebook, year, group, data).prove(windows);
        return year.months().stream()
                .map(month -> new MonthAssessment(
                        book(), data, month, sequences.getOrDefault(month, List.of()), proofs, detail, readings))
                .flatMap(month -> month.of(group).stream())
                .collect(Collectors.groupingBy(MonthQuantities::bid))
                .entrySet()
                .stream()
                .map(bid -> new YearAvailability(
                        bid.getKey(), bid.getValue(), Objects.requireNonNull(proofs.get(bid.getKey()))));
    }

    private Map<YearMonth, List<Sequence>> sequencesByMonth() {
        return sequences().stream()
                .collect(Collectors.groupingBy(
                        sequence -> sequence.span().start().month()));
    }

    private GroupData data(Function<PlantId, PlantData> plants) {
        return new GroupData(rulebook, plants, prices, baselineMethod);
    }

    private RulebookPart book() {
        return rulebook.part("availability");
    }
}
