package stromvkg.launcher.settle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.availability.IndicativeBids;
import stromvkg.rules.availability.OutageRules;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.obligation.PenaltyAccrual;
import stromvkg.rules.obligation.Register;
import stromvkg.rules.obligation.Transfers;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.prices.Quotes;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.settlement.Clawback;
import stromvkg.rules.settlement.Explained;
import stromvkg.rules.settlement.Rights;
import stromvkg.rules.settlement.SettlementRules;

/** What a case says of one delivery year, in the words of the rules. */
public final class CaseYear {
    private final MarketCase market;
    private final CaseTerm term;
    private final Rulebook rulebook;
    private final List<Obligation> awarded;
    private final DeliveryYear year;
    private final DeliveryYear firstYear;
    private final Register register;
    private final Map<PlantId, Plant> plants;
    private final Map<BidId, CaseTerm.Ending> endings;
    private final Map<PlantId, List<Correction>> corrections;
    private final Map<PlantId, List<ForceMajeure>> forceMajeure;
    private final List<Participation> participations = new ArrayList<>();
    private final Map<PlantId, Set<YearMonth>> outages = new HashMap<>();
    private final Map<BidId, WindowChoice> windows = new HashMap<>();
    private final List<Finding> defects = new ArrayList<>();

    public CaseYear(MarketCase market, List<Obligation> awarded, DeliveryYear year) {
        this.market = market;
        this.awarded = awarded;
        this.year = year;
        term = market.term();
        rulebook = market.market().rulebook();
        firstYear = market.market().firstDeliveryYear();
        plants = market.auctions().plants().stream().collect(Collectors.toMap(Plant::id, plant -> plant));
        endings = term.endings().stream().collect(Collectors.toMap(CaseTerm.Ending::bid, ending -> ending));
        corrections = market.corrections().stream().collect(Collectors.groupingBy(Correction::plant));
        forceMajeure = term.forceMajeure().stream().collect(Collectors.groupingBy(ForceMajeure::plant));
        register = new Register(market.market(), rounds().toList(), awarded);
        addObligations();
        addIndicativeBids();
        addOutages();
        term.functionTests().stream()
                .filter(test -> test.year().equals(year))
                .forEach(test -> windows.put(test.bid(), test.window()));
        if (!forceMajeure.isEmpty()
                && !rulebook.part("settlement").figure("force-majeure").flag()) {
            defects.add(
                    Finding.of("no-force-majeure", "The rulebook " + rulebook.code() + " does not know force majeure.")
                            .at("force-majeure.csv")
                            .withRemedy("Leave the file out."));
        }
        Refusal.ifAny(defects);
    }

    public DeliveryYear year() {
        return year;
    }

    /** In their order. */
    public List<YearMonth> outageMonths(PlantId plant) {
        return outages.getOrDefault(plant, Set.of()).stream().sorted().toList();
    }

    public List<Participation> participations() {
        return participations;
    }

    /** With the delivery year before, if the case has its prices: baselines pass over its high-price quarter-hours. */
    PricedDays prices() {
        DeliveryYear before = year.plus(-1);
        Quotes quotes = Quotes.of(market.gas(), market.co2());
        if (year.equals(firstYear)
                || !PricedDays.defects(rulebook, before, market.prices(), quotes)
                        .isEmpty()) {
            return prices(year, quotes);
        }
        return PricedDays.of(Stream.of(before, year)
                .flatMap(each -> prices(each, quotes).days().stream())
                .toList());
    }

    private PricedDays prices(DeliveryYear of, Quotes quotes) {
        PricedDays prices = PricedDays.of(rulebook, of, market.prices(), quotes);
        return methods(of)
                .map(CaseTerm.Methods::intraday)
                .map(method -> prices.exempted(rulebook, method, term.intradayIndex()))
                .orElse(prices);
    }

    Availability availability(PricedDays prices) {
        Availability standard =
                new Availability(rulebook, year, prices).with(market.market().readingsOf(year));
        return methods(year).map(CaseTerm.Methods::baseline).map(standard::with).orElse(standard);
    }

    Rights rights(Commitment commitment) {
        CaseTerm.Ending ending = endings.get(commitment.bid());
        return new Rights(commitment, outages, ending != null && ending.repayment());
    }

    PlantData plantData(PlantId plant) {
        return new PlantData(
                market.meters().of(plant).orElse(Series.EMPTY),
                market.baselines().of(plant).orElse(Series.EMPTY),
                corrections.getOrDefault(plant, List.of()),
                outages.getOrDefault(plant, Set.of()),
                forceMajeure.getOrDefault(plant, List.of()));
    }

    Clawback.PlantTerms clawbackTerms(PlantId plant) {
        return new Clawback.PlantTerms(
                market.gridFees().of(plant).orElse(Series.EMPTY), null, forceMajeure.getOrDefault(plant, List.of()));
    }

    /** In {@code obligations.csv}, {@code best} holds for every year, and a start for the first alone. */
    public WindowChoice window(BidId bid) {
        CaseObligation row = market.obligation(register.awardOf(bid));
        return windows.getOrDefault(
                bid,
                switch (row.functionTest()) {
                    case NONE -> WindowChoice.NONE;
                    case BEST -> WindowChoice.BEST;
                    case AT_START ->
                        year.equals(firstYear)
                                ? WindowChoice.startingAt(Objects.requireNonNull(row.functionTestStart()))
                                : WindowChoice.NONE;
                });
    }

    /** § 64. They are shown with the first year, and a delay runs from the day before it. */
    Map<BidId, Explained> nonRealisationPenalties(SettlementRules rules) {
        Map<BidId, Explained> penalties = new HashMap<>();
        SecurityAmounts securities = new SecurityAmounts(rulebook);
        for (Obligation obligation : year.equals(firstYear) ? register.inYear(year) : List.<Obligation>of()) {
            CaseObligation row = completionOf(obligation);
            if (row.completion() != CaseObligation.Completion.IN_TIME) {
                Money whole = securities.realisation(obligation);
                penalties.put(
                        obligation.bid(),
                        row.completedOn() == null
                                ? rules.nonRealisationPenalty().whole(whole)
                                : new PenaltyAccrual(market.market())
                                        .forDelay(whole, firstYear.firstDay().minusDays(1), row.completedOn()));
            }
        }
        return penalties;
    }

    List<Finding> warnings() {
        return Stream.concat(undeclaredTests(), overlappingForceMajeure()).toList();
    }

    /** An empty cell says that no test was declared; a bid of which the case says nothing may have been forgotten. */
    private Stream<Finding> undeclaredTests() {
        return participations.stream()
                .map(Participation::bid)
                .filter(bid -> !windows.containsKey(bid) && window(bid) instanceof WindowChoice.None)
                .filter(bid -> !market.obligations().containsKey(register.awardOf(bid))
                        || market.obligation(register.awardOf(bid)).functionTest()
                                == CaseObligation.TestChoice.AT_START)
                .map(bid -> Finding.of(
                                "no-function-test",
                                "The case names no function test of " + bid + " for " + year + ", so it proves 0.")
                        .withRemedy("Name one in obligations.csv or function-tests.csv."));
    }

    private Stream<Finding> overlappingForceMajeure() {
        return term.forceMajeure().stream()
                .filter(event -> event.span().intersection(year.span()).size() > 0)
                .filter(event -> forceMajeure.getOrDefault(event.plant(), List.of()).stream()
                                .filter(other -> other.overlaps(event) && !other.isSeparateFrom(event))
                                .count()
                        > 1)
                .map(ForceMajeure::plant)
                .distinct()
                .map(plant -> Finding.of(
                                "overlapping-force-majeure",
                                "Rows of plant " + plant + " overlap, so the larger share holds.")
                        .at("force-majeure.csv")
                        .withRemedy("If the TSO has found separate causes, name each in the column cause."));
    }

    private Stream<Round> rounds() {
        return market.auctions().rounds().stream().map(CaseRound::round);
    }

    private Optional<CaseTerm.Methods> methods(DeliveryYear in) {
        return term.methods().stream()
                .filter(row -> row.from().compareTo(in) <= 0)
                .max(Comparator.comparing(CaseTerm.Methods::from));
    }

    private void addObligations() {
        Set<BidId> known = awarded.stream().map(Obligation::bid).collect(Collectors.toCollection(HashSet::new));
        term.transfers()
                .forEach((name, transfer) ->
                        attempt("transfers.csv, transfer " + name, () -> known.add(register.apply(transfer, plants))));
        endings.keySet().forEach(bid -> requireKnown(known, bid, "endings.csv"));
        market.obligations().keySet().stream()
                .filter(row -> Transfers.isPartId(row.value()))
                .forEach(part -> requireKnown(known, part, "obligations.csv"));
        term.indicativeBids().stream()
                .filter(bid -> !known.add(bid.bid()))
                .forEach(bid -> defects.add(Finding.of("repeated-id", "An obligation has the id " + bid.bid() + " too.")
                        .at("indicative-bids.csv")
                        .withRemedy("Choose another id.")));
        term.functionTests().forEach(test -> requireKnown(known, test.bid(), "function-tests.csv"));
        for (Obligation obligation : register.inYear(year)) {
            Commitment commitment = commitment(obligation);
            if (commitment.takesPartIn(year.months().get(0))) {
                participations.add(commitment);
            }
        }
    }

    /** A part is completed with its award, unless it has a row of its own. */
    private CaseObligation completionOf(Obligation obligation) {
        return market.obligations()
                .getOrDefault(obligation.bid(), market.obligation(register.awardOf(obligation.bid())));
    }

    private Commitment commitment(Obligation obligation) {
        CaseObligation row = completionOf(obligation);
        CompletionTimetable timetable = new CompletionTimetable(market.market());
        LocalDate rightsFrom = switch (row.completion()) {
            case IN_TIME -> firstYear.firstDay();
            case ON_DATE -> {
                LocalDate day = Objects.requireNonNull(row.completedOn());
                yield timetable.outcome(day, day, false, day).rightsFrom();
            }
            case NEVER -> null;
        };
        LocalDate endedFrom = Optional.ofNullable(endings.get(obligation.bid()))
                .map(CaseTerm.Ending::from)
                .orElse(null);
        if (endedFrom == null && row.completion() != CaseObligation.Completion.IN_TIME) {
            // §§ 53 Nr. 4 and 63(3) Nr. 3: an award that is not completed by the final deadline lapses.
            LocalDate last = timetable.finalDeadline(obligation.termYears());
            if (rightsFrom == null || rightsFrom.isAfter(last)) {
                return new Commitment(obligation, null, last.plusDays(1));
            }
        }
        return new Commitment(obligation, rightsFrom, endedFrom);
    }

    private void addIndicativeBids() {
        IndicativeBids admission = new IndicativeBids(
                market.market(),
                rounds().map(round -> RoundTerms.of(rulebook, round)).toList());
        for (CaseTerm.Indicative bid : term.indicativeBids()) {
            if (bid.months().stream().anyMatch(year.months()::contains)) {
                List<IndicativeBids.Offer> offers = bid.nominalMw().entrySet().stream()
                        .map(offer -> new IndicativeBids.Offer(
                                Objects.requireNonNull(plants.get(offer.getKey())), offer.getValue()))
                        .toList();
                attempt(
                        placeOf(bid),
                        () -> participations.add(Objects.requireNonNullElseGet(
                                bid.accepted(),
                                () -> admission.admit(bid.bid(), offers, bid.months(), participations))));
                windows.put(bid.bid(), bid.functionTest());
            }
        }
    }

    static String placeOf(CaseTerm.Indicative bid) {
        return "indicative-bids.csv, bid " + bid.bid();
    }

    private void addOutages() {
        for (Obligation obligation : register.inYear(year)) {
            List<YearMonth> months = market.obligation(obligation.bid()).outageMonths();
            addOutage(
                    obligation.members().stream()
                            .map(member -> member.plant().id())
                            .toList(),
                    months,
                    "obligations.csv, bid " + obligation.bid() + ", outage_months");
        }
        term.outages()
                .forEach(outage ->
                        addOutage(List.of(outage.plant()), outage.months(), "outages.csv, plant " + outage.plant()));
    }

    private void addOutage(List<PlantId> affected, List<YearMonth> months, String place) {
        List<YearMonth> inYear = months.stream().filter(year.months()::contains).toList();
        if (!inYear.isEmpty()) {
            affected.forEach(plant ->
                    outages.computeIfAbsent(plant, id -> new HashSet<>()).addAll(inYear));
            affected.stream()
                    .flatMap(plant -> OutageRules.defects(rulebook, outages.getOrDefault(plant, Set.of())).stream())
                    .distinct()
                    .forEach(defect -> defects.add(defect.at(place)));
        }
    }

    private void requireKnown(Set<BidId> known, BidId bid, String file) {
        if (!known.contains(bid)) {
            defects.add(Finding.of("unknown-obligation", "No obligation has the id " + bid + ".")
                    .at(file)
                    .withRemedy("Name an awarded bid, or a part such as " + bid + "~1."));
        }
    }

    private void attempt(String place, Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            refusal.findings().forEach(finding -> defects.add(finding.at(place)));
        }
    }
}
