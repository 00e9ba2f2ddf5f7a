package stromvkg.launcher.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.availability.correction.Corrections;
import stromvkg.availability.functiontest.FunctionTests;
import stromvkg.availability.method.Methods;
import stromvkg.availability.register.TechnicalParametersSupplied;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesRecorded;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.events.availability.OutageGranted;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.formats.json.Json;
import stromvkg.rules.availability.BaselineMethod;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.Technology;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.prices.IntradayMethod;
import tools.jackson.databind.JsonNode;

/** The delivery side of a market as a case: the latest version of every input, from the services' events. */
final class DeliveryExport {
    private static final String AVAILABILITY = "availability";
    private static final String AUCTION = "auction";
    private static final String PREQUALIFICATION = "prequalification";

    private final RecordedEvents events;
    private final Function<String, byte[]> seriesByHash;
    private final Map<SeriesKind, Map<String, Map<YearMonth, String>>> hashes = new EnumMap<>(SeriesKind.class);

    private DeliveryExport(RecordedEvents events, Function<String, byte[]> seriesByHash) {
        this.events = events;
        this.seriesByHash = seriesByHash;
        for (SeriesRecorded recorded : events.of(AVAILABILITY, SeriesRecorded.class)) {
            for (SeriesVersion version : recorded.versions()) {
                hashes.computeIfAbsent(version.kind(), kind -> new HashMap<>())
                        .computeIfAbsent(version.subject(), subject -> new TreeMap<>())
                        .put(version.month(), version.hash());
            }
        }
    }

    static MarketCase read(RecordedEvents events, Function<String, byte[]> seriesByHash, AuctionCase auctions) {
        DeliveryExport export = new DeliveryExport(events, seriesByHash);
        Series prices = export.series(SeriesStore.MARKET, SeriesKind.DAY_AHEAD);
        if (prices.isEmpty()) {
            return MarketCase.of(auctions);
        }
        return new MarketCase(
                export.completed(auctions),
                export.obligations(auctions.market()),
                export.corrections(),
                prices,
                export.quotes("gas"),
                export.quotes("co2"),
                export.byPlant(SeriesKind.METER, SeriesKind.GRID_OPERATOR_METER),
                export.byPlant(SeriesKind.BASELINE),
                export.byPlant(SeriesKind.GRID_FEE),
                List.of(),
                export.term());
    }

    /** With the plants that stand in no bid, and the parameters that the regulator supplied after a round. */
    private AuctionCase completed(AuctionCase auctions) {
        Map<PlantId, Plant> plants = new LinkedHashMap<>();
        auctions.plants().forEach(plant -> plants.put(plant.id(), plant));
        Map<PlantId, Plant> latest = new LinkedHashMap<>();
        events.of(PREQUALIFICATION, PlantRecorded.class)
                .forEach(recorded -> latest.put(recorded.plant().id(), recorded.plant()));
        latest.forEach(plants::putIfAbsent);
        List<TechnicalParametersSupplied> supplied = events.of(AVAILABILITY, TechnicalParametersSupplied.class);
        List<CaseRound> rounds = auctions.rounds().stream()
                .map(round -> new CaseRound(completed(round.round(), supplied), round.lotSeed()))
                .toList();
        return new AuctionCase(
                auctions.market(), rounds, auctions.bidders(), List.copyOf(plants.values()), auctions.bids());
    }

    private static Round completed(Round round, List<TechnicalParametersSupplied> supplied) {
        Map<Technology, ClassParameters> classes = new LinkedHashMap<>(round.classes());
        supplied.stream().filter(given -> given.round().equals(round.id())).forEach(given -> {
            ClassParameters known = round.classes().get(given.technology());
            if (known != null) {
                classes.put(
                        given.technology(),
                        new ClassParameters(
                                known.factor(),
                                known.factorByHours(),
                                known.availability() != null ? known.availability() : given.availability(),
                                known.efficiency() != null ? known.efficiency() : given.efficiency()));
            }
        });
        return new Round(
                round.id(),
                round.kind(),
                round.bidDate(),
                round.volumeRmw(),
                classes,
                round.maxPrice(),
                round.loadAllowanceRmw(),
                round.entryCapacityRmw());
    }

    /**
     * An award whose completion is still open has no rights, like one that is never completed. A part has a row where
     * its completion is not its award's.
     */
    private Map<BidId, CaseObligation> obligations(Market market) {
        Map<BidId, LocalDate> rightsFrom = new HashMap<>();
        for (CompletionDecided decided : events.of(PREQUALIFICATION, CompletionDecided.class)) {
            if (decided.rightsFrom() != null) {
                rightsFrom.put(decided.bid(), decided.rightsFrom());
            }
        }
        Map<BidId, CaseObligation> rows = new LinkedHashMap<>();
        Map<BidId, BidId> awardOf = new HashMap<>();
        for (BidAwarded awarded : events.of(AUCTION, BidAwarded.class)) {
            BidId bid = awarded.obligation().bid();
            awardOf.put(bid, bid);
            rows.put(bid, completed(market, bid, rightsFrom.get(bid)));
        }
        for (ObligationsReplaced replaced : events.of(AUCTION, ObligationsReplaced.class)) {
            BidId award = Objects.requireNonNull(awardOf.get(replaced.bid()));
            for (Obligation successor : replaced.successors()) {
                BidId part = successor.bid();
                awardOf.put(part, award);
                if (!Objects.equals(rightsFrom.get(part), rightsFrom.get(award))) {
                    rows.put(part, completed(market, part, rightsFrom.get(part)));
                }
            }
        }
        return rows;
    }

    private static CaseObligation completed(Market market, BidId bid, @Nullable LocalDate rightsFrom) {
        if (rightsFrom != null && !rightsFrom.isAfter(market.firstDeliveryYear().firstDay())) {
            return CaseObligation.plain(bid);
        }
        return new CaseObligation(
                bid,
                rightsFrom == null ? CaseObligation.Completion.NEVER : CaseObligation.Completion.ON_DATE,
                rightsFrom,
                CaseObligation.TestChoice.NONE,
                null,
                List.of());
    }

    private List<Correction> corrections() {
        Set<String> withdrawn = events.of(AVAILABILITY, Corrections.Withdrawn.class).stream()
                .map(Corrections.Withdrawn::id)
                .collect(Collectors.toSet());
        return events.of(AVAILABILITY, Corrections.Reported.class).stream()
                .filter(reported -> !withdrawn.contains(reported.id()))
                .map(Corrections.Reported::correction)
                .toList();
    }

    private NavigableMap<LocalDate, BigDecimal> quotes(String commodity) {
        NavigableMap<LocalDate, BigDecimal> quotes = new TreeMap<>();
        events.named(AVAILABILITY, "availability.quotes-recorded", "availability.quotes-counted").stream()
                .map(Map.Entry::getValue)
                .filter(event -> event.get("commodity").asString().equals(commodity))
                .forEach(event -> {
                    event.get("quotes")
                            .forEachEntry((day, quote) -> quotes.put(LocalDate.parse(day), quote.decimalValue()));
                    event.path("removed").forEach(day -> quotes.remove(LocalDate.parse(day.asString())));
                });
        return quotes;
    }

    private CaseTerm term() {
        Map<List<Object>, CaseTerm.FunctionTest> tests = new LinkedHashMap<>();
        for (FunctionTests.WindowDeclared declared : events.of(AVAILABILITY, FunctionTests.WindowDeclared.class)) {
            declared.bids()
                    .forEach(bid -> tests.put(
                            List.of(bid, declared.year()),
                            new CaseTerm.FunctionTest(
                                    bid, declared.year(), WindowChoice.startingAt(declared.start()))));
        }
        return new CaseTerm(
                transfers(),
                events.of(AVAILABILITY, IndicativeBidAccepted.class).stream()
                        .map(accepted -> indicative(accepted.bid()))
                        .toList(),
                forceMajeure(),
                events.of(AVAILABILITY, OutageGranted.class).stream()
                        .map(outage -> new CaseTerm.Outage(outage.plant(), outage.months()))
                        .toList(),
                List.copyOf(tests.values()),
                events.of(AUCTION, AwardEnded.class).stream()
                        .map(ended -> new CaseTerm.Ending(ended.bid(), ended.from(), ended.repayment()))
                        .toList(),
                methods(),
                series(SeriesStore.MARKET, SeriesKind.INTRADAY_INDEX));
    }

    /** What stands recognised of each notice. */
    private List<ForceMajeure> forceMajeure() {
        Map<String, ForceMajeure> standing = new LinkedHashMap<>();
        String recognised = "availability.force-majeure-recognised";
        for (Map.Entry<String, JsonNode> named :
                events.named(AVAILABILITY, recognised, "availability.force-majeure-withdrawn")) {
            String notice = named.getValue().get("notice").asString();
            if (named.getKey().equals(recognised)) {
                standing.put(notice, Json.MAPPER.treeToValue(named.getValue().get("forceMajeure"), ForceMajeure.class));
            } else {
                standing.remove(notice);
            }
        }
        return List.copyOf(standing.values());
    }

    private static CaseTerm.Indicative indicative(IndicativeBid bid) {
        Map<PlantId, BigDecimal> offered = new LinkedHashMap<>();
        bid.members().forEach(member -> offered.put(member.plant().id(), member.nominalMw()));
        return new CaseTerm.Indicative(bid.bid(), offered, bid.months(), WindowChoice.NONE);
    }

    /** The approved ones, in the order of their approval, which gave the parts their ids. */
    private Map<String, Transfer> transfers() {
        Map<String, Transfer> applied = new HashMap<>();
        Map<String, Transfer> approved = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> named :
                events.named(AUCTION, "transfer.applied-for", "transfer.consented", "transfer.closed")) {
            JsonNode event = named.getValue();
            String id = event.get("id").asString();
            if (event.has("terms")) {
                applied.put(id, Json.MAPPER.treeToValue(event.get("terms"), Transfer.class));
            } else if (event.path("succession").isObject()) {
                approved.put(id, Objects.requireNonNull(applied.get(id)));
            }
        }
        return approved;
    }

    /** A row for each year in which either method changes, with both as they then stand. */
    private List<CaseTerm.Methods> methods() {
        NavigableMap<DeliveryYear, IntradayMethod> intraday = new TreeMap<>();
        NavigableMap<DeliveryYear, BaselineMethod> baseline = new TreeMap<>();
        events.of(AVAILABILITY, Methods.IntradayApproved.class)
                .forEach(approved -> intraday.put(approved.from(), approved.method()));
        events.of(AVAILABILITY, Methods.BaselineApproved.class)
                .forEach(approved -> baseline.put(approved.from(), approved.method()));
        return Stream.concat(intraday.keySet().stream(), baseline.keySet().stream())
                .distinct()
                .sorted()
                .map(year -> new CaseTerm.Methods(year, inForce(intraday, year), inForce(baseline, year)))
                .toList();
    }

    private static <T> @Nullable T inForce(NavigableMap<DeliveryYear, T> methods, DeliveryYear year) {
        Map.Entry<DeliveryYear, T> latest = methods.floorEntry(year);
        return latest == null ? null : latest.getValue();
    }

    /** Each plant's series is put together only when it is asked for. */
    private PlantSeries byPlant(SeriesKind... kinds) {
        Set<PlantId> plants = Stream.of(kinds)
                .flatMap(kind -> hashes.getOrDefault(kind, Map.of()).keySet().stream())
                .map(PlantId::new)
                .collect(Collectors.toSet());
        return new PlantSeries() {
            @Override
            public Set<PlantId> plants() {
                return plants;
            }

            @Override
            public Optional<Series> of(PlantId plant) {
                return plants.contains(plant) ? Optional.of(series(plant.value(), kinds)) : Optional.empty();
            }
        };
    }

    /** A later kind outranks an earlier one. */
    private Series series(String subject, SeriesKind... kinds) {
        Series.Builder all = Series.builder();
        for (SeriesKind kind : kinds) {
            hashes.getOrDefault(kind, Map.of())
                    .getOrDefault(subject, Map.of())
                    .values()
                    .forEach(hash -> all.putAll(Series.fromBytes(seriesByHash.apply(hash))));
        }
        return all.build();
    }
}
