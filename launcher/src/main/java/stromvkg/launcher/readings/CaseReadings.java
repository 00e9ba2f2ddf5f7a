package stromvkg.launcher.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.launcher.settle.CaseSettlement;
import stromvkg.launcher.settle.OtherAwards;
import stromvkg.rules.auction.MarketClearing;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.prices.Quotes;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.whatif.AmountChange;
import stromvkg.rules.whatif.AwardChange;
import stromvkg.rules.whatif.DateChange;
import stromvkg.rules.whatif.ReadingEffects;

/**
 * A case, cleared and settled once more for each other value of each switch.
 *
 * @param readings the case's own
 * @param years those that were settled
 */
record CaseReadings(
        Map<String, String> readings,
        List<DeliveryYear> years,
        List<ReadingEffects> alternatives,
        List<Finding> warnings) {

    static CaseReadings of(MarketCase market) {
        List<Finding> warnings = new ArrayList<>();
        MarketClearing clearing = CaseClearing.of(market.auctions());
        List<DeliveryYear> years = pricedYears(market, clearing, warnings);
        List<CaseSettlement> settled =
                years.stream().map(year -> CaseSettlement.of(market, year)).toList();
        warnings.addAll(
                Stream.concat(clearing.warnings().stream(), settled.stream().flatMap(year -> year.warnings().stream()))
                        .distinct()
                        .toList());
        List<YearResult> ours = settled.stream().map(CaseSettlement::yearResult).toList();

        ReadingsHistory history = ReadingsHistory.of(market.market().readingsSource());
        List<ReadingEffects> alternatives = new ArrayList<>();
        for (ReadingSwitch name : ReadingSwitch.values()) {
            for (String value : name.options()) {
                ReadingsHistory other = history.always(name, value);
                if (history.isAlteredBy(other.changes().get(history.changes().size()))) {
                    alternatives.add(effects(name, value, market, market.under(other), clearing, ours, warnings));
                }
            }
        }
        return new CaseReadings(market.market().readings().codes(), years, alternatives, warnings);
    }

    private static ReadingEffects effects(
            ReadingSwitch name,
            String value,
            MarketCase market,
            MarketCase other,
            MarketClearing clearing,
            List<YearResult> ours,
            List<Finding> warnings) {
        String place = name.code() + ": " + value;
        List<AwardChange> awards = List.of();
        List<AmountChange> amounts = new ArrayList<>();
        try {
            awards = AwardChange.between(
                    clearing.obligations(), CaseClearing.of(other.auctions()).obligations());
            if (name.subject() != ReadingSwitch.Subject.ROUND || !awards.isEmpty()) {

                for (YearResult year : ours) {
                    CaseSettlement theirs =
                            CaseSettlement.of(OtherAwards.apply(other, awards, year.startYear()), year.startYear());
                    amounts.addAll(AmountChange.between(year, theirs.yearResult()));
                    theirs.warnings().stream()
                            .filter(warning -> !warnings.contains(warning))
                            .forEach(warning -> warnings.add(warning.at(place)));
                }
            }
        } catch (Refusal refusal) {
            amounts.clear();
            warnings.add(Finding.of(
                            "not-comparable",
                            "The case does not hold under this value, so no amounts are compared: "
                                    + refusal.findings().get(0).describe())
                    .at(place));
        }
        List<DeliveryYear> years = ours.isEmpty()
                ? List.of(market.market().firstDeliveryYear())
                : ours.stream().map(YearResult::startYear).toList();
        return ReadingEffects.of(
                name, value, awards, amounts, DateChange.between(market.market(), other.market(), years));
    }

    /** The first year, and each later one of the longest term whose prices the case has. */
    private static List<DeliveryYear> pricedYears(MarketCase market, MarketClearing clearing, List<Finding> warnings) {
        if (!market.hasDelivery()) {
            return List.of();
        }
        DeliveryYear first = market.market().firstDeliveryYear();
        int term = clearing.obligations().stream()
                .mapToInt(Obligation::termYears)
                .max()
                .orElse(1);
        Quotes quotes = Quotes.of(market.gas(), market.co2());
        List<DeliveryYear> years = new ArrayList<>(List.of(first));
        for (int i = 1; i < term; i++) {
            DeliveryYear year = first.plus(i);
            if (market.prices().slice(year.span()).isEmpty()) {
                continue;
            }
            if (PricedDays.defects(market.market().rulebook(), year, market.prices(), quotes)
                    .isEmpty()) {
                years.add(year);
            } else {
                warnings.add(Finding.of(
                        "year-left-out",
                        "The year " + year + " is left out, since its prices or quotes are incomplete."));
            }
        }
        return years;
    }
}
