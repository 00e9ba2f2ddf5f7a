package stromvkg.availability.determination;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.functiontest.FunctionTests;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.availability.QuantitiesDetermined;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.json.Json;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Detail;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.availability.Sequence;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.DerivedFigures;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.readings.ReadingSwitch;

/** §§ 65(2) and 68: determines a month, and gives a new version to each bid for which a figure or an input has changed. */
@Component
class Determiner {
    /** Plants whose data is fetched together, and is in memory at once. */
    private static final int PLANTS_PER_BATCH = 100;

    /** What may become a new version, with the derivation that it names. */
    private record Change(QuantitiesDetermined event, Derivation derivation, Blobs.Packed explanation) {}

    private final EventLog log;
    private final Blobs blobs;
    private final Notices notices;
    private final Inputs inputs;
    private final FunctionTests tests;
    private final Months months;
    private final BidMonths bidMonths;

    Determiner(
            EventLog log,
            Blobs blobs,
            Notices notices,
            Inputs inputs,
            FunctionTests tests,
            Months months,
            BidMonths bidMonths) {
        this.log = log;
        this.blobs = blobs;
        this.notices = notices;
        this.inputs = inputs;
        this.tests = tests;
        this.months = months;
        this.bidMonths = bidMonths;
    }

    /** Why the month cannot be determined. Rest times need every day since the year began. */
    static List<Finding> obstacles(Availability rules, List<BidGroup> groups, YearMonth month) {
        List<Finding> obstacles = new ArrayList<>();
        List<LocalDate> unpriced = rules.year()
                .firstDay()
                .datesUntil(month.plusMonths(1).atDay(1))
                .filter(day -> rules.prices().day(day).isEmpty())
                .toList();
        if (!unpriced.isEmpty()) {
            obstacles.add(Finding.of(
                            "missing-price",
                            "Days up to the end of " + month + " without published prices: " + unpriced.size()
                                    + ", the first " + unpriced.get(0) + ".")
                    .withRemedy("Upload their day-ahead prices and quotes."));
        }
        groups.forEach(group -> obstacles.addAll(rules.defects(group)));
        return obstacles;
    }

    /** The groups are all that may have changed; the first determination needs every group of the year. */
    void determine(Inputs.OfYear year, List<BidGroup> groups, YearMonth month) {
        Map<BidId, BidMonth> known = byBid(month);
        List<QuantitiesDetermined> changed = new ArrayList<>();
        for (List<BidGroup> batch : batches(groups)) {
            changed.addAll(changes(year, batch, month, known));
        }
        int highPrice = year.rules().prices().highPriceQuarterHours(month);
        Optional<Months.Sums> before = months.sums(month);
        if (changed.isEmpty()
                && before.filter(sums -> sums.highPriceQuarterHours() == highPrice)
                        .isPresent()) {
            return;
        }
        for (QuantitiesDetermined event : changed) {
            log.record("quantities", BidMonth.key(month, event.quantities().bid()), event);
            known.put(event.quantities().bid(), BidMonth.of(event, Optional.empty()));
        }
        Map<BidId, Integer> versions = new LinkedHashMap<>();
        known.forEach((bid, row) -> versions.put(bid, row.version()));
        log.record(
                "month",
                month,
                new MonthDetermined(
                        month,
                        before.map(Months.Sums::version).orElse(0) + 1,
                        highPrice,
                        known.values().stream()
                                .map(row -> row.shortfallRmw().subtract(row.excusedRmw()))
                                .reduce(BigDecimal.ZERO, BigDecimal::add),
                        known.values().stream().map(BidMonth::surplusRmw).reduce(BigDecimal.ZERO, BigDecimal::add),
                        versions,
                        year.rules().readings().codes(ReadingSwitch.Subject.DELIVERY_YEAR)));
        changed.stream()
                .filter(event -> event.quantities().status() == MonthQuantities.Status.ASSESSED)
                .map(QuantitiesDetermined::bidder)
                .distinct()
                .forEach(bidder -> notices.tell(
                        Party.of(bidder),
                        new Wording(
                                "Die Verfügbarkeit für " + month
                                        + " ist ermittelt. Bitte bestätigen oder beanstanden Sie die Werte.",
                                "Availability for " + month + " is determined. Please accept or dispute the figures."),
                        "/api/v1/quantities?month=" + month));
    }

    /** The group's quantities by the present inputs, down to the quarter-hours. */
    List<MonthQuantities> preview(Availability rules, BidGroup group, YearMonth month) {
        return rules.with(Detail.QUARTER_HOURS)
                .month(month, List.of(group), Inputs.data(inputs.of(group, Span.ofMonth(month))), proofs(rules, group));
    }

    /** Those of the group's quantities under the other rules that differ from ours. */
    List<MonthQuantities> differences(Availability ours, Availability other, BidGroup group, YearMonth month) {
        Function<PlantId, PlantData> data = Inputs.data(inputs.of(group, Span.ofMonth(month)));
        Map<BidId, ProvedCapacity> proofs = proofs(ours, group);
        List<MonthQuantities> before = ours.month(month, List.of(group), data, proofs);
        List<MonthQuantities> after = other.month(month, List.of(group), data, proofs);
        return IntStream.range(0, after.size())
                .filter(i -> !after.get(i).hasFiguresOf(before.get(i)))
                .mapToObj(after::get)
                .map(found -> new MonthQuantities(
                        found.bid(),
                        month,
                        found.status(),
                        found.indicator(),
                        found.shortfallRmw(),
                        found.excusedRmw(),
                        found.surplusRmw(),
                        found.missingValues(),
                        List.of(),
                        Derivation.of("status", found.status().code(), null)))
                .toList();
    }

    private static List<List<BidGroup>> batches(List<BidGroup> groups) {
        List<List<BidGroup>> batches = new ArrayList<>();
        int plants = PLANTS_PER_BATCH;
        for (BidGroup group : groups) {
            if (plants >= PLANTS_PER_BATCH) {
                batches.add(new ArrayList<>());
                plants = 0;
            }
            batches.get(batches.size() - 1).add(group);
            plants += group.plants().size();
        }
        return batches;
    }

    /** Reads and stores on the write's own thread, and computes on all cores. */
    private List<QuantitiesDetermined> changes(
            Inputs.OfYear year, List<BidGroup> groups, YearMonth month, Map<BidId, BidMonth> known) {
        Map<PlantId, Inputs.OfPlant> plants = inputs.of(groups, Span.ofMonth(month));
        Map<BidId, ProvedCapacity> proofs = new HashMap<>();
        groups.forEach(group -> proofs.putAll(proofs(year.rules(), group)));
        List<Sequence> sequences = year.rules().sequences(month);
        List<Change> changes = groups.parallelStream()
                .flatMap(group -> assess(year, group, month, sequences, plants, proofs, known).stream())
                .toList()
                .stream()
                .filter(this::isNewVersion)
                .toList();
        blobs.putAll(changes.stream().map(Change::explanation).toList());
        return changes.stream().map(Change::event).toList();
    }

    /** A derivation that is only worded otherwise reopens no month. */
    private boolean isNewVersion(Change change) {
        QuantitiesDetermined now = change.event();
        if (now.version() == 1) {
            return true;
        }
        QuantitiesDetermined before =
                bidMonths.version(now.quantities().month(), now.quantities().bid(), now.version() - 1);
        return !now.bidder().equals(before.bidder())
                || !now.quantities().hasFiguresOf(before.quantities())
                || DerivedFigures.of(change.derivation())
                        .supersede(
                                DerivedFigures.of(
                                        Json.MAPPER.readValue(blobs.get(before.explanationHash()), Derivation.class)),
                                !Set.copyOf(now.inputs()).equals(Set.copyOf(before.inputs())));
    }

    private static List<Change> assess(
            Inputs.OfYear year,
            BidGroup group,
            YearMonth month,
            List<Sequence> sequences,
            Map<PlantId, Inputs.OfPlant> plants,
            Map<BidId, ProvedCapacity> proofs,
            Map<BidId, BidMonth> known) {
        Availability rules = year.rules();
        List<MonthQuantities> brief = rules.month(month, sequences, List.of(group), Inputs.data(plants), proofs);
        List<MonthQuantities> full =
                rules.with(Detail.QUARTER_HOURS).month(month, sequences, List.of(group), Inputs.data(plants), proofs);
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < brief.size(); i++) {
            Participation bid = group.bids().get(i);
            BidMonth before = known.get(bid.bid());
            Blobs.Packed explanation =
                    new Blobs.Packed(Json.MAPPER.writeValueAsBytes(full.get(i).derivation()));
            boolean mayBeNew = before == null
                    ? bid.takesPartIn(month)
                    : !before.explanationHash().equals(explanation.hash())
                            || !before.bidder().equals(bid.bidder());
            if (mayBeNew) {
                int version = before == null ? 1 : before.version() + 1;
                List<InputVersion> used = new ArrayList<>(year.prices(month));
                used.addAll(Inputs.versions(plants, bid));
                changes.add(new Change(
                        new QuantitiesDetermined(
                                brief.get(i),
                                bid.bidder(),
                                bid.controlZone(),
                                version,
                                used,
                                ApiClient.path(
                                        "/api/v1/backoffice/quantities/{}/{}/versions/{}", month, bid.bid(), version),
                                explanation.hash(),
                                rules.readings().codes(ReadingSwitch.Subject.DELIVERY_YEAR)),
                        full.get(i).derivation(),
                        explanation));
            }
        }
        return changes;
    }

    private Map<BidId, ProvedCapacity> proofs(Availability rules, BidGroup group) {
        return group.bids().stream()
                .filter(IndicativeBid.class::isInstance)
                .flatMap(bid -> tests.proof(rules.year(), bid.bid()).stream())
                .map(CapacityProved::proved)
                .collect(Collectors.toMap(ProvedCapacity::bid, Function.identity()));
    }

    private Map<BidId, BidMonth> byBid(YearMonth month) {
        Map<BidId, BidMonth> rows = new LinkedHashMap<>();
        bidMonths.latest.where("month", month).list().forEach(row -> rows.put(row.bid(), row));
        return rows;
    }
}
