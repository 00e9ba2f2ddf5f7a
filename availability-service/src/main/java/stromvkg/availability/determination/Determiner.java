package stromvkg.availability.determination;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.functiontest.FunctionTests;
import stromvkg.availability.functiontest.Prover;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.QuantitiesDetermined;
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

    /** A new version as it waits for its commit. */
    record Version(QuantitiesDetermined event, Blobs.Packed explanation) {}

    private final EventLog log;
    private final Blobs blobs;

    private final Inputs inputs;
    private final FunctionTests tests;
    private final Prover prover;
    private final BidMonths bidMonths;

    Determiner(EventLog log, Blobs blobs, Inputs inputs, FunctionTests tests, Prover prover, BidMonths bidMonths) {

        this.log = log;
        this.blobs = blobs;

        this.inputs = inputs;
        this.tests = tests;
        this.prover = prover;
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

    /** By bid; it records nothing. */
    Map<BidId, Version> newVersions(Inputs.OfYear year, List<BidGroup> groups, YearMonth month) {
        Map<BidId, BidMonth> known = known(groups, month);
        Map<BidId, Version> versions = new HashMap<>();
        for (List<BidGroup> batch : batches(groups)) {
            changes(year, batch, month, known)
                    .forEach(change -> versions.put(
                            change.event().quantities().bid(), new Version(change.event(), change.explanation())));
        }
        return versions;
    }

    void record(List<Version> versions) {
        blobs.putAll(versions.stream().map(Version::explanation).toList());
        for (Version version : versions) {
            MonthQuantities quantities = version.event().quantities();
            log.record("quantities", BidMonth.key(quantities.month(), quantities.bid()), version.event());
        }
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

    /** Reads on the transaction's own thread, and computes on all cores. */
    private List<Change> changes(
            Inputs.OfYear year, List<BidGroup> groups, YearMonth month, Map<BidId, BidMonth> known) {
        Map<PlantId, Inputs.OfPlant> plants = inputs.of(groups, Span.ofMonth(month));
        Map<BidId, ProvedCapacity> proofs = new HashMap<>();
        groups.forEach(group -> proofs.putAll(proofs(year.rules(), group)));
        List<Sequence> sequences = year.rules().sequences(month);
        return groups.parallelStream()
                .flatMap(group -> assess(year, group, month, sequences, plants, proofs, known).stream())
                .toList()
                .stream()
                .filter(this::isNewVersion)
                .toList();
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

    /** By the present inputs, so that a month need not wait for its function test to be renewed. */
    private Map<BidId, ProvedCapacity> proofs(Availability rules, BidGroup group) {
        List<BidId> indicative = group.bids().stream()
                .filter(IndicativeBid.class::isInstance)
                .map(Participation::bid)
                .toList();
        if (indicative.isEmpty()) {
            return Map.of();
        }
        return Stream.concat(
                        indicative.stream().flatMap(bid -> tests.proof(rules.year(), bid).stream()),
                        prover.newProofs(rules, group).stream())
                .map(CapacityProved::proved)
                .filter(proof -> indicative.contains(proof.bid()))
                .collect(Collectors.toMap(ProvedCapacity::bid, Function.identity(), (stored, renewed) -> renewed));
    }

    private Map<BidId, BidMonth> known(List<BidGroup> groups, YearMonth month) {
        return bidMonths
                .latest
                .all()
                .withIds(groups.stream()
                        .flatMap(group -> group.bids().stream())
                        .map(bid -> BidMonth.key(month, bid.bid()))
                        .toList())
                .list()
                .stream()
                .collect(Collectors.toMap(BidMonth::bid, Function.identity()));
    }
}
