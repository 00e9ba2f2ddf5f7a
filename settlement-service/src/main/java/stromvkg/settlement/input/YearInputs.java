package stromvkg.settlement.input;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Sequence;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.settlement.BidFacts;
import stromvkg.rules.settlement.Clawback;
import stromvkg.rules.settlement.Explained;
import stromvkg.rules.settlement.PriceSpreads;
import stromvkg.rules.settlement.Rights;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.rules.settlement.YearSettlement;

/** One delivery year as the service knows it, handed to the same rules that the offline command calls. */
public final class YearInputs {
    private final SettlementRules rules;
    private final DeliveryYear year;
    private final ChosenReadings readings;
    private final List<Participant> participants;
    private final StrikePrices strikePrices;
    private final Determinations determinations;
    private final Map<PlantId, List<ForceMajeure>> forceMajeure;
    private final Map<BidId, CapacityProved> proofs;
    private final Map<YearMonth, PriceSpreads> spreads = new HashMap<>();
    private final Map<YearMonth, Map<PlantId, Integer>> feeVersions = new HashMap<>();
    private final Map<YearMonth, Optional<MonthDetermined>> months = new HashMap<>();
    private final Map<YearMonth, Map<BidId, Determinations.Determined>> quantities = new HashMap<>();

    YearInputs(
            SettlementRules rules,
            DeliveryYear year,
            ChosenReadings readings,
            List<Participant> participants,
            StrikePrices strikePrices,
            Determinations determinations) {
        this.rules = rules;
        this.year = year;
        this.readings = readings;
        this.participants = participants;
        this.strikePrices = strikePrices;
        this.determinations = determinations;
        forceMajeure = strikePrices.forceMajeure();
        proofs = determinations.proofs(year);
    }

    public DeliveryYear year() {
        return year;
    }

    public ChosenReadings readings() {
        return readings;
    }

    public List<Participant> participants() {
        return participants;
    }

    public PriceSpreads spreads(YearMonth month) {
        return spreads.computeIfAbsent(month, strikePrices::spreads);
    }

    /** Of the days that have prices. */
    public int highPriceQuarterHours(YearMonth month) {
        return spreads(month).days().stream()
                .mapToInt(day -> day.published().highPrice().size())
                .sum();
    }

    public Explained clawback(Rights rights, YearMonth month) {
        return rules.clawback().of(rights, spreads(month), plant -> {
            Integer version = feeVersions(month).get(plant);
            return new Clawback.PlantTerms(
                    version == null ? Series.EMPTY : strikePrices.fees(plant, month),
                    version,
                    forceMajeure.getOrDefault(plant, List.of()));
        });
    }

    /**
     * Settles the given months of the whole market.
     *
     * @param wanted the bids whose clawback is worked out; the others are needed only for the clearing price
     */
    public YearSettlement settle(List<YearMonth> settledMonths, Predicate<Participant> wanted) {
        List<BidFacts> facts = participants.stream()
                .map(participant -> facts(participant, settledMonths, wanted.test(participant)))
                .toList();
        return YearSettlement.of(
                rules,
                year,
                settledMonths.stream().collect(Collectors.toMap(month -> month, this::highPriceQuarterHours)),
                facts);
    }

    /** The versions that a month's clawback rests on. */
    public List<InputVersion> clawbackVersions(Participant participant, YearMonth month) {
        Stream<InputVersion> prices = spreads(month).days().stream()
                .map(day -> new InputVersion(
                        "prices", day.published().day().toString(), Objects.requireNonNull(day.version()), null));
        Stream<InputVersion> fees = participant.participation().plants().stream()
                .flatMap(plant -> Stream.ofNullable(feeVersions(month).get(plant))
                        .map(version -> new InputVersion("grid-fees", plant + "/" + month, version, null)));
        return Stream.concat(prices, fees).toList();
    }

    /** The versions that a year's statement rests on: each month of the market, and the bid's own data. */
    public List<InputVersion> statementVersions(BidId bid) {
        Set<InputVersion> versions = new LinkedHashSet<>();
        for (YearMonth month : year.months()) {
            determined(month)
                    .ifPresent(market ->
                            versions.add(new InputVersion("month", month.toString(), market.version(), null)));
            Determinations.Determined own = quantities(month).get(bid);
            if (own != null) {
                versions.add(new InputVersion("quantities", bid + "/" + month, own.version(), null));
                versions.addAll(own.inputs());
            }
        }
        proof(bid).ifPresent(proof -> {
            versions.add(new InputVersion("function-test", bid + "/" + year.startYear(), proof.version(), null));
            versions.addAll(proof.inputs());
        });
        return List.copyOf(versions);
    }

    boolean owesProof(Commitment commitment) {
        return rules.functionPenalty().isOwed(commitment, year);
    }

    /** Their spans are the month's; their numbers and rest times do not know of the months before. */
    List<Sequence> sequences(YearMonth month) {
        return Sequence.of(
                rules.rulebook(),
                year,
                PricedDays.of(spreads(month).days().stream()
                        .map(PriceSpreads.Day::published)
                        .toList()));
    }

    Optional<MonthDetermined> determined(YearMonth month) {
        return months.computeIfAbsent(month, determinations::month);
    }

    Map<BidId, Determinations.Determined> quantities(YearMonth month) {
        return quantities.computeIfAbsent(month, determinations::quantities);
    }

    Optional<CapacityProved> proof(BidId bid) {
        return Optional.ofNullable(proofs.get(bid));
    }

    private Map<PlantId, Integer> feeVersions(YearMonth month) {
        return feeVersions.computeIfAbsent(month, strikePrices::feeVersions);
    }

    private BidFacts facts(Participant participant, List<YearMonth> settledMonths, boolean wanted) {
        Map<YearMonth, MonthQuantities> found = new HashMap<>();
        for (YearMonth month : settledMonths) {
            Determinations.Determined own = quantities(month).get(participant.bid());
            if (own != null && participant.participation().takesPartIn(month)) {
                found.put(month, own.quantities());
            }
        }
        Map<YearMonth, Explained> clawback = new HashMap<>();
        Rights rights = participant.rights();
        if (rights != null) {
            year.months()
                    .forEach(month ->
                            clawback.put(month, wanted ? clawback(rights, month) : Explained.nothing("clawback")));
        }
        return new BidFacts(
                participant.participation(),
                rights,
                found,
                proof(participant.bid()).map(CapacityProved::proved).orElse(null),
                clawback);
    }
}
