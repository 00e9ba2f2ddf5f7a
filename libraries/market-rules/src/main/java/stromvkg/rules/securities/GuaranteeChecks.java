package stromvkg.rules.securities;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** § 45(2) Nr. 1 and (3): whether a guarantee can stand as a security. */
public final class GuaranteeChecks {
    private enum Term implements Coded {
        BY_KIND,
        WHOLE_TERM
    }

    private final Market market;
    private final RulebookPart book;

    public GuaranteeChecks(Market market) {
        this.market = market;
        this.book = market.part("securities");
    }

    /** § 45(2) Nr. 1: the day up to which a guarantee must run. See {@link SecuritiesReading#LONGER_GUARANTEE}. */
    public LocalDate mustRunUntil(SecurityKind kind, LocalDate bidDate, int termYears) {
        SecurityKind rule =
                book.figure("guarantee-term").choice(Term.class) == Term.BY_KIND ? kind : SecurityKind.PERFORMANCE;
        return switch (rule) {
            case BID -> bidDate.plusYears(book.figure("bid-guarantee-years").integer());
            case REALISATION ->
                market.shifted(book.figure("realisation-guarantee-until").date());
            case PERFORMANCE ->
                market.firstDeliveryYear()
                        .plus(termYears
                                - 1
                                + book.figure("guarantee-years-after-term").integer())
                        .lastDay();
        };
    }

    /** Every defect of the guarantee; none if it can be accepted. */
    public List<Finding> defects(Guarantee guarantee, SecurityKind kind, LocalDate bidDate, int termYears) {
        List<Finding> defects = new ArrayList<>();
        if (guarantee.amount().signum() <= 0) {
            defects.add(Finding.of("no-amount", "The guarantee's amount must be above 0.")
                    .at("amount"));
        }
        for (Guarantee.Clause clause : Guarantee.Clause.values()) {
            if (!guarantee.clauses().contains(clause)) {
                defects.add(clause.missing(book));
            }
        }
        Figure countries = book.figure("guarantor-countries");
        if (guarantee.licence() == Guarantee.Licence.OTHER) {
            defects.add(Finding.of(
                            "guarantor-not-licensed",
                            "The guarantor is neither a credit institution nor a credit insurer.")
                    .under(countries.section())
                    .at("licence"));
        }
        if (countries.list().stream().noneMatch(country -> country.text().equalsIgnoreCase(guarantee.country()))) {
            defects.add(Finding.of(
                            "guarantor-outside-eea",
                            "The guarantor is licensed in " + guarantee.country()
                                    + ", which is not the code of a state of the EU or the EEA.")
                    .under(countries.section())
                    .at("country"));
        }
        LocalDate until = mustRunUntil(kind, bidDate, termYears);
        LocalDate expiresOn = guarantee.expiresOn();
        if (expiresOn != null && expiresOn.isBefore(until)) {
            defects.add(Finding.of("expires-too-early", "The guarantee expires on " + expiresOn + ".")
                    .under(book.section("guarantee-term"))
                    .at("expiresOn")
                    .withRemedy("It must run until " + until + "."));
        }
        return defects;
    }
}
