package stromvkg.launcher.settle;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.rules.auction.MarketClearing;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.Detail;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.YearAvailability;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.settlement.BidFacts;
import stromvkg.rules.settlement.BidSettlement;
import stromvkg.rules.settlement.Clawback;
import stromvkg.rules.settlement.Explained;
import stromvkg.rules.settlement.PriceSpreads;
import stromvkg.rules.settlement.Rights;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.settlement.YearSettlement;

/** A case, cleared and settled for one delivery year. It works plant by plant, in parallel, and keeps no series. */
public record CaseSettlement(
        MarketClearing clearing,
        YearSettlement year,
        Map<BidId, Explained> nonRealisationPenalties,
        List<Finding> warnings,
        Market market) {

    /** Settles the first delivery year. */
    public static CaseSettlement of(MarketCase market) {
        return of(market, market.market().firstDeliveryYear());
    }

    public static CaseSettlement of(MarketCase market, DeliveryYear year) {
        return of(market, year, null);
    }

    /** With the availability of each bid derived to the given depth, which costs time and memory. */
    public static CaseSettlement of(MarketCase market, DeliveryYear year, @Nullable Detail detail) {
        SettlementRules rules = SettlementRules.of(market.market());
        MarketClearing clearing = CaseClearing.of(market.auctions());
        CaseYear caseYear = new CaseYear(market, clearing.obligations(), year);
        PricedDays prices = caseYear.prices();
        Map<BidId, YearAvailability> assessed = (detail == null
                        ? caseYear.availability(prices)
                        : caseYear.availability(prices).with(detail))
                .assess(caseYear.participations(), caseYear::plantData, caseYear::window);
        List<PriceSpreads> spreads = year.months().stream()
                .map(month -> new PriceSpreads(
                        month,
                        prices.days(month).stream()
                                .map(day -> new PriceSpreads.Day(day, null))
                                .toList()))
                .toList();
        List<BidFacts> facts = caseYear.participations().parallelStream()
                .map(bid -> facts(rules, caseYear, bid, Objects.requireNonNull(assessed.get(bid.bid())), spreads))
                .toList();
        Map<YearMonth, Integer> highPrice =
                year.months().stream().collect(Collectors.toMap(month -> month, prices::highPriceQuarterHours));

        List<Finding> warnings = new ArrayList<>(market.warnings());
        warnings.addAll(clearing.warnings());
        warnings.addAll(caseYear.warnings());
        facts.forEach(bid -> warnings.addAll(
                Objects.requireNonNull(assessed.get(bid.participation().bid())).warnings()));
        return new CaseSettlement(
                clearing,
                YearSettlement.of(rules, year, highPrice, facts),
                caseYear.nonRealisationPenalties(rules),
                warnings,
                market.market());
    }

    public CaseResult result() {
        return new CaseResult(clearing.rounds(), yearResult(), market.readings().codes());
    }

    public YearResult yearResult() {
        return YearResult.of(
                        year,
                        bid -> Optional.ofNullable(nonRealisationPenalties.get(bid))
                                .map(Explained::amount)
                                .orElse(Money.ZERO))
                .madeUnder(market.readingsOf(year.year()));
    }

    /** The derivation of a bid's net, and of its non-realisation penalty if it has one. */
    public List<Derivation> explain(BidId bid) {
        BidSettlement settled = year.of(bid).orElseThrow(() -> Refusal.notFound("bid", bid));
        return Stream.concat(Stream.of(settled.net()), Stream.ofNullable(nonRealisationPenalties.get(bid)))
                .map(Explained::derivation)
                .toList();
    }

    private static BidFacts facts(
            SettlementRules rules,
            CaseYear caseYear,
            Participation bid,
            YearAvailability assessed,
            List<PriceSpreads> spreads) {
        Rights rights = bid instanceof Commitment commitment ? caseYear.rights(commitment) : null;
        Map<YearMonth, Explained> clawback = new HashMap<>();
        if (rights != null) {
            // Grid fees are unpacked once for the twelve months, and again only if a derivation is asked for.
            Map<PlantId, Clawback.PlantTerms> unpacked = new ConcurrentHashMap<>();
            for (PriceSpreads month : spreads) {
                clawback.put(
                        month.month(),
                        rules.clawback()
                                .of(rights, month, plant -> unpacked.computeIfAbsent(plant, caseYear::clawbackTerms)));
            }
            unpacked.clear();
        }
        List<MonthQuantities> months = assessed.months().stream()
                .filter(month -> bid.takesPartIn(month.month()))
                .toList();
        return new BidFacts(bid, rights, BidFacts.byMonth(months), assessed.proved(), clawback);
    }
}
