package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** § 14 and Anlage 5: each plant of an award for 7 or 15 years needs a minimum investment. */
final class MinimumInvestment {
    private final Market market;
    private final RulebookPart book;
    private final CompletionCheck.Application application;

    MinimumInvestment(Market market, CompletionCheck.Application application) {
        this.market = market;
        this.book = market.part(Checklist.PART);
        this.application = application;
    }

    void check(Checklist list, Obligation.Member member, Dossier dossier) {
        Figure threshold = book.figure("minimum-investment")
                .table()
                .get(String.valueOf(application.award().termYears()));
        if (threshold == null || !list.evidence(dossier, Evidence.Kind.INVESTMENT_AUDIT, "completion-investment")) {
            return;
        }
        Money needed = Money.rounded(threshold.times(member.reducedMw().mw()));
        Money counted = Money.ZERO;
        List<Derivation> items = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Investment item : application.investments()) {
            boolean first = seen.add(item.reference());
            if (item.plant().equals(dossier.plant())) {
                Optional<String> bar = first ? bar(item, dossier) : Optional.of("counted already");
                BigDecimal share = bar.isPresent() ? BigDecimal.ZERO : share(item, member, dossier.details());
                Money amount = item.amount().times(share);
                counted = counted.plus(amount);
                Derivation step = Derivation.of("investment", amount)
                        .about(item.reference())
                        .under(book.section("eligible-investment"))
                        .by(bar.orElse("amount × share bid"))
                        .from(Derivation.of("amount", item.amount()), Derivation.of("share", share, null));
                items.add(
                        bar.isEmpty() && share.compareTo(BigDecimal.ONE) < 0
                                ? step.decidedBy(PrequalificationReading.INVESTMENT_PRO_RATA)
                                : step);
            }
        }
        list.figure(Derivation.of("eligible-investment", counted)
                .about(dossier.plant())
                .under(threshold.section())
                .from(Derivation.of("needed", needed)
                        .by("threshold × rMW")
                        .from(threshold.derivation(), Derivation.of("reduced-capacity", member.reducedMw())))
                .from(items));
        if (counted.compareTo(needed) < 0) {
            list.defect(
                    "minimum-investment",
                    Finding.of("investment-too-low", counted + " EUR count; " + needed + " EUR are needed.")
                            .at(dossier.place("investments")));
        }
    }

    /** Why an item does not count. */
    private Optional<String> bar(Investment item, Dossier dossier) {
        PlantDetails plant = dossier.details();
        if (item.madeOn().isBefore(firstDay()) || item.madeOn().isAfter(lastDay())) {
            return Optional.of(
                    "not made from " + firstDay() + " to " + lastDay() + ", " + book.section("investment-period"));
        }
        boolean flexibilisation = item.purpose() == Investment.Purpose.FLEXIBILISATION;
        boolean fitsClass = plant.isSmallPool() || flexibilisation == (plant.technology() == Technology.LOAD);
        if (item.purpose() == Investment.Purpose.OTHER || !fitsClass) {
            return Optional.of("not a purpose that counts for this plant");
        }
        if (item.purpose() == Investment.Purpose.MODERNISATION && !mayBeModernised(dossier)) {
            return Optional.of("modernisation counts only in a capacity round, for a plant that is written off");
        }
        return Optional.empty();
    }

    /** Anlage 5 Nr. 2.3.3. Where the text gives no age, the auditor attests that the plant is written off. */
    private boolean mayBeModernised(Dossier dossier) {
        LocalDate commissioned = dossier.details().commissionedOn();
        LocalDate appliedOn = application.appliedOn().getOrDefault(dossier.plant(), application.bidDate());
        return application.award().roundKind() == RoundKind.CAPACITY
                && book.find("written-off-after")
                        .map(years -> commissioned != null
                                && !commissioned.plusYears(years.integer()).isAfter(appliedOn))
                        .orElse(true);
    }

    /** Anlage 5 Nr. 2.4. */
    private static BigDecimal share(Investment item, Obligation.Member member, PlantDetails plant) {
        BigDecimal built = switch (item.purpose()) {
            case NEW_PLANT, MODERNISATION, FLEXIBILISATION -> plant.installedMw();
            case EXTENSION ->
                plant.installedMw().subtract(Objects.requireNonNullElse(plant.earlierCapacityMw(), BigDecimal.ZERO));
            default -> member.nominalMw();
        };
        return built.compareTo(member.nominalMw()) <= 0 ? BigDecimal.ONE : Decimals.divide(member.nominalMw(), built);
    }

    private LocalDate firstDay() {
        return application.award().roundKind() == RoundKind.LONG_DURATION
                ? application
                        .awardedOn()
                        .minusMonths(book.figure("investment-look-back").integer())
                : application.awardedOn();
    }

    private LocalDate lastDay() {
        LocalDate beforeTerm = market.firstDeliveryYear().firstDay().minusDays(1);
        return book.figure("investment-ends-with-term-start").flag() && beforeTerm.isBefore(application.submittedOn())
                ? beforeTerm
                : application.submittedOn();
    }
}
