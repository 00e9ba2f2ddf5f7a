package stromvkg.availability.meter;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.functiontest.FunctionTests;
import stromvkg.availability.register.Participations;
import stromvkg.availability.series.Outcome;
import stromvkg.availability.series.Revision;
import stromvkg.availability.series.Upload;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;

/** What changed meter values, baselines or corrections do to the indicators of the bids on their plants. */
@Component
public class IndicatorPreview {
    private static final int MAX_LISTED = 100;

    private final MarketClock clock;
    private final Participations participations;
    private final Inputs inputs;
    private final FunctionTests tests;

    IndicatorPreview(MarketClock clock, Participations participations, Inputs inputs, FunctionTests tests) {
        this.clock = clock;
        this.participations = participations;
        this.inputs = inputs;
        this.tests = tests;
    }

    List<Outcome.Indicator> of(Upload upload, List<Revision> revisions) {
        Map<PlantId, List<Revision>> byPlant =
                revisions.stream().collect(Collectors.groupingBy(revision -> new PlantId(revision.subject())));
        return of(
                upload,
                byPlant.keySet(),
                revisions.stream().map(Revision::month).collect(Collectors.toSet()),
                plant -> data -> revised(data, byPlant.getOrDefault(plant, List.of()), Revision::before),
                plant -> data -> revised(data, byPlant.getOrDefault(plant, List.of()), Revision::after));
    }

    /**
     * Of the sender's own bids. The month after a change is looked at too, since a load's baseline reaches back.
     *
     * @param before turns a plant's stored data into that without the change
     */
    public List<Outcome.Indicator> of(
            Upload upload,
            Set<PlantId> plants,
            Set<YearMonth> changed,
            Function<PlantId, UnaryOperator<PlantData>> before,
            Function<PlantId, UnaryOperator<PlantData>> after) {
        SortedSet<YearMonth> months = new TreeSet<>(changed);
        changed.forEach(month -> months.add(month.plusMonths(1)));
        Map<DeliveryYear, List<BidGroup>> groups = new HashMap<>();
        Map<DeliveryYear, Availability> rules = new HashMap<>();
        List<Outcome.Indicator> indicators = new ArrayList<>();
        for (YearMonth month : months.headSet(YearMonth.from(clock.today()).plusMonths(1))) {
            DeliveryYear year = DeliveryYear.containing(month);
            for (BidGroup group : groups.computeIfAbsent(year, key -> BidGroup.of(participations.in(key)))) {
                if (indicators.size() < MAX_LISTED && group.plants().stream().anyMatch(plants::contains)) {
                    Availability ofYear = rules.computeIfAbsent(
                            year,
                            key -> inputs.upTo(clock.today().minusDays(1), key).rules());
                    if (ofYear.defects(group).isEmpty()) {
                        indicators.addAll(compare(upload, ofYear, group, month, before, after));
                    }
                }
            }
        }
        return indicators;
    }

    private List<Outcome.Indicator> compare(
            Upload upload,
            Availability rules,
            BidGroup group,
            YearMonth month,
            Function<PlantId, UnaryOperator<PlantData>> without,
            Function<PlantId, UnaryOperator<PlantData>> with) {
        Function<PlantId, PlantData> stored = Inputs.data(inputs.of(group, Span.ofMonth(month)));
        Map<BidId, ProvedCapacity> proofs = new HashMap<>();
        group.bids()
                .forEach(bid ->
                        tests.proof(rules.year(), bid.bid()).ifPresent(proof -> proofs.put(bid.bid(), proof.proved())));
        Function<Function<PlantId, UnaryOperator<PlantData>>, List<MonthQuantities>> assess = side ->
                rules.month(month, List.of(group), plant -> side.apply(plant).apply(stored.apply(plant)), proofs);
        List<MonthQuantities> before = assess.apply(without);
        List<MonthQuantities> after = assess.apply(with);
        List<Outcome.Indicator> indicators = new ArrayList<>();
        for (int i = 0; i < after.size(); i++) {
            Participation bid = group.bids().get(i);
            boolean own = upload.bidder() == null
                    ? bid.controlZone() == upload.zone()
                    : bid.bidder().equals(upload.bidder());
            if (own
                    && Comparator.<BigDecimal>nullsFirst(Comparator.naturalOrder())
                                    .compare(
                                            before.get(i).indicator(),
                                            after.get(i).indicator())
                            != 0) {
                indicators.add(new Outcome.Indicator(
                        bid.bid(),
                        month,
                        before.get(i).indicator(),
                        after.get(i).indicator(),
                        before.get(i).countedShortfallRmw(),
                        after.get(i).countedShortfallRmw()));
            }
        }
        return indicators;
    }

    private static PlantData revised(PlantData data, List<Revision> revisions, Function<Revision, Series> side) {
        Series meter = data.meter();
        Series baseline = data.baseline();
        for (Revision revision : revisions) {
            if (revision.kind().isMeter()) {
                meter = replaced(meter, revision.month(), side.apply(revision));
            } else {
                baseline = replaced(baseline, revision.month(), side.apply(revision));
            }
        }
        return new PlantData(meter, baseline, data.corrections(), data.outageMonths(), data.forceMajeure());
    }

    private static Series replaced(Series whole, YearMonth month, Series values) {
        Series.Builder all = Series.builder().putAll(whole);
        Span.ofMonth(month).forEach(start -> all.putBillionths(start.index(), values.billionths(start.index())));
        return all.build();
    }
}
