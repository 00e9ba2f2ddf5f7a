package stromvkg.launcher.settle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.availability.Commitment;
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
import stromvkg.rules.market.PlantId;
import stromvkg.rules.settlement.Clawback;
import stromvkg.rules.settlement.Explained;
import stromvkg.rules.settlement.Rights;
import stromvkg.rules.settlement.SettlementRules;

/** What a case says of one delivery year, in the words of the rules. */
final class CaseYear {
    private final MarketCase market;
    private final List<Obligation> awarded;
    private final DeliveryYear year;
    private final DeliveryYear firstYear;
    private final List<Participation> participations = new ArrayList<>();
    private final Map<PlantId, Set<YearMonth>> outages = new HashMap<>();
    private final Map<PlantId, List<Correction>> corrections;

    CaseYear(MarketCase market, List<Obligation> awarded, DeliveryYear year) {
        this.market = market;
        this.awarded = awarded;
        this.year = year;
        firstYear = market.market().firstDeliveryYear();
        corrections = market.corrections().stream().collect(Collectors.groupingBy(Correction::plant));
        List<Finding> defects = new ArrayList<>();
        for (Obligation obligation : awarded) {
            if (year.compareTo(firstYear) >= 0 && year.compareTo(firstYear.plus(obligation.termYears())) < 0) {
                participations.add(new Commitment(obligation, rightsFrom(market.obligation(obligation.bid())), null));
                defects.addAll(addOutage(obligation));
            }
        }
        Refusal.ifAny(defects);
    }

    List<Participation> participations() {
        return participations;
    }

    Rights rights(Commitment commitment) {
        return new Rights(commitment, outages, false);
    }

    PlantData plantData(PlantId plant) {
        return new PlantData(
                market.meters().of(plant).orElse(Series.EMPTY),
                market.baselines().of(plant).orElse(Series.EMPTY),
                corrections.getOrDefault(plant, List.of()),
                outages.getOrDefault(plant, Set.of()),
                List.of());
    }

    Clawback.PlantTerms clawbackTerms(PlantId plant) {
        return new Clawback.PlantTerms(market.gridFees().of(plant).orElse(Series.EMPTY), null, List.of());
    }

    WindowChoice window(BidId bid) {
        CaseObligation row = market.obligation(bid);
        return switch (row.functionTest()) {
            case NONE -> WindowChoice.NONE;
            case BEST -> WindowChoice.BEST;
            case AT_START -> WindowChoice.startingAt(Objects.requireNonNull(row.functionTestStart()));
        };
    }

    /** § 64. They are shown with the first year, and a delay runs from the day before it. */
    Map<BidId, Explained> nonRealisationPenalties(SettlementRules rules) {
        Map<BidId, Explained> penalties = new HashMap<>();
        SecurityAmounts securities = new SecurityAmounts(rules.rulebook());
        for (Obligation obligation : year.equals(firstYear) ? awarded : List.<Obligation>of()) {
            CaseObligation row = market.obligation(obligation.bid());
            if (row.completion() != CaseObligation.Completion.IN_TIME) {
                Money whole = securities.realisation(obligation);
                penalties.put(
                        obligation.bid(),
                        row.completedOn() == null
                                ? rules.nonRealisationPenalty().whole(whole)
                                : rules.nonRealisationPenalty()
                                        .forDelay(whole, firstYear.firstDay().minusDays(1), row.completedOn()));
            }
        }
        return penalties;
    }

    List<Finding> warnings() {
        return awarded.stream()
                .filter(obligation -> !market.obligations().containsKey(obligation.bid()))
                .map(obligation -> Finding.of(
                                "no-obligation-row",
                                "The award " + obligation.bid()
                                        + " has no row, so it declares no function test and proves 0.")
                        .at("obligations.csv"))
                .toList();
    }

    private @Nullable LocalDate rightsFrom(CaseObligation row) {
        return switch (row.completion()) {
            case IN_TIME -> firstYear.firstDay();
            case ON_DATE -> Collections.max(List.of(firstYear.firstDay(), Objects.requireNonNull(row.completedOn())));
            case NEVER -> null;
        };
    }

    private List<Finding> addOutage(Obligation obligation) {
        List<YearMonth> months = market.obligation(obligation.bid()).outageMonths().stream()
                .filter(year.months()::contains)
                .toList();
        if (months.isEmpty()) {
            return List.of();
        }
        obligation.members().forEach(member -> outages.put(member.plant().id(), Set.copyOf(months)));
        return OutageRules.defects(market.market().rulebook(), months).stream()
                .map(defect -> defect.at("obligations.csv, bid " + obligation.bid() + ", outage_months"))
                .toList();
    }
}
