package stromvkg.settlement.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;
import stromvkg.rules.settlement.RateTable;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.document.Documents;
import stromvkg.settlement.document.Draft;
import stromvkg.settlement.document.IssuedDocument;
import stromvkg.settlement.setup.PositionKind;
import stromvkg.settlement.setup.Setup;

/** §§ 55(2), 79 and 82(2): the interest on a zone's documents that is not billed yet. */
@Component
class AccruedInterest {
    private final SettlementRules rules;
    private final Documents documents;
    private final Setup setup;

    AccruedInterest(SettlementRules rules, Documents documents, Setup setup) {
        this.rules = rules;
        this.documents = documents;
        this.setup = setup;
    }

    List<Plan.Item> on(Scope scope, Predicate<Account> wanted) {
        Billing billing = new Billing(
                setup.issuer(scope.zone()),
                documents
                        .bookings()
                        .where("zone", scope.zone())
                        .whereSql("body->>'about' is not null")
                        .list());
        RateTable baseRates = setup.rates(scope.zone(), RateTable.Kind.BASE_RATE);
        RateTable lendingRates = setup.rates(scope.zone(), RateTable.Kind.LENDING_RATE);
        List<Plan.Item> items = new ArrayList<>();
        for (Account account : documents.accounts().where("zone", scope.zone()).list()) {
            IssuedDocument.InterestTerms terms = account.interest();
            if (terms == null || !wanted.test(account)) {
                continue;
            }
            Billing.Total total = terms.rate() == RateTable.Kind.BASE_RATE
                    ? new Billing.Total(
                            PositionKind.LATE_INTEREST,
                            null,
                            rules.interest().late(account.debts(scope.until()), baseRates),
                            !account.isClaim())
                    : new Billing.Total(
                            PositionKind.REPAYMENT_INTEREST,
                            null,
                            rules.interest()
                                    .onRepayment(account.debts(published(lendingRates, scope.until())), lendingRates),
                            false);
            Draft.Matter matter =
                    new Draft.Matter(account.bid(), account.bidder(), account.year(), null, account.number());
            billing.differences(DocumentKind.INTEREST_NOTICE, matter, List.of(total), List.of())
                    .ifPresent(items::add);
        }
        return items;
    }

    /** A month's lending rate is published weeks after it, so the days after the latest one wait for a later run. */
    private static LocalDate published(RateTable lendingRates, LocalDate until) {
        return lendingRates.percentFrom().keySet().stream()
                .max(Comparator.naturalOrder())
                .map(first -> YearMonth.from(first).atEndOfMonth())
                .filter(until::isAfter)
                .orElse(until);
    }
}
