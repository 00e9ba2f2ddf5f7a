package stromvkg.settlement.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.formats.invoice.Invoice;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.RateTable;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.Document;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.document.Documents;
import stromvkg.settlement.document.Draft;
import stromvkg.settlement.document.Entry;
import stromvkg.settlement.document.Explanations;
import stromvkg.settlement.document.IssuedDocument;
import stromvkg.settlement.input.Determinations;
import stromvkg.settlement.input.Providers;
import stromvkg.settlement.setup.Issuer;
import stromvkg.settlement.setup.PositionKind;
import stromvkg.settlement.setup.Setup;

/** Gives the documents of a released run their numbers and dates, and sets them off against what is open. */
@Component
class Issuing {
    private final SettlementRules rules;
    private final Commands commands;
    private final Documents documents;
    private final Explanations explanations;
    private final Determinations determinations;
    private final Providers providers;
    private final Setup setup;

    Issuing(
            SettlementRules rules,
            Commands commands,
            Documents documents,
            Explanations explanations,
            Determinations determinations,
            Providers providers,
            Setup setup) {
        this.rules = rules;
        this.commands = commands;
        this.documents = documents;
        this.explanations = explanations;
        this.determinations = determinations;
        this.providers = providers;
        this.setup = setup;
    }

    /** One for each of the plan's documents. */
    List<Blobs.Packed> explanations(Plan plan) {
        return plan.items().stream()
                .map(item -> Explanations.pack(item.derivations().get().stream()
                        .map(derivation -> determinations.expand(item.draft().bid(), derivation))
                        .toList()))
                .toList();
    }

    void issue(String run, ControlZone zone, Plan plan, List<Blobs.Packed> packed, LocalDate today) {
        Iterator<Blobs.Packed> nextExplanation = packed.iterator();
        Issuer issuer = setup.issuer(zone);
        for (Plan.Item item : plan.items()) {
            Draft draft = item.draft();
            String number = documents.nextNumber(zone, today);
            BidderRecorded provider = providers.find(draft.bidder()).orElseThrow();
            List<Account> preceding =
                    draft.preceding().stream().map(documents::account).toList();
            List<IssuedDocument.SetOff> setOffs = setOffs(zone, draft, preceding);
            LocalDate dueOn = dueOn(draft, today);
            commands.send(new Document.Issue(
                    number,
                    new IssuedDocument(
                            number,
                            run,
                            zone,
                            today,
                            dueOn,
                            PaymentReference.of("settlement", number),
                            draft,
                            issuer,
                            new Invoice.Party(
                                    provider.name(),
                                    provider.invoiceAddress(),
                                    provider.invoiceEmail(),
                                    provider.vatId()),
                            provider.iban(),
                            interest(item, preceding, dueOn),
                            setOffs,
                            item.figures(),
                            item.figures() == null || plan.result() == null
                                    ? List.of()
                                    : plan.result().periods(),
                            item.inputs(),
                            explanations.store(nextExplanation.next()),
                            item.figures() == null || plan.result() == null
                                    ? null
                                    : plan.result().readings())));
            for (IssuedDocument.SetOff setOff : setOffs) {
                commands.send(
                        new Document.Book(number, new Entry(setOff.means(), setOff.amount(), today, setOff.number())));
                commands.send(
                        new Document.Book(setOff.number(), new Entry(setOff.means(), setOff.amount(), today, number)));
            }
        }
    }

    /** §§ 74(3) and 79(3) fix the day for the TSO's yearly payment; all else is due after the notice. */
    private LocalDate dueOn(Draft draft, LocalDate today) {
        if (draft.kind() == DocumentKind.PROVISIONAL_STATEMENT && draft.gross().signum() > 0) {
            return Collections.max(List.of(today, rules.dueDates().payout(draft.year())));
        }
        return rules.dueDates().payment(today);
    }

    private IssuedDocument.@Nullable InterestTerms interest(Plan.Item item, List<Account> preceding, LocalDate dueOn) {
        Draft draft = item.draft();
        boolean claim = draft.gross().signum() < 0;
        if (claim
                && item.repaymentFrom() != null
                && draft.amountOf(PositionKind.REMUNERATION).signum() < 0) {
            Stream<LocalDate> afterPayouts = preceding.stream()
                    .filter(account -> account.remuneration().signum() > 0)
                    .flatMap(account -> account.entries().stream())
                    .map(entry -> entry.on().plusDays(1));
            return new IssuedDocument.InterestTerms(
                    RateTable.Kind.LENDING_RATE,
                    afterPayouts.reduce(item.repaymentFrom(), (one, other) -> one.isAfter(other) ? one : other));
        }
        // § 79(4): what the final statement changes bears interest whichever side owes it.
        boolean bears = draft.about() == null
                && (claim
                        || (draft.kind() == DocumentKind.FINAL_STATEMENT
                                && draft.gross().signum() > 0));
        return bears
                ? new IssuedDocument.InterestTerms(
                        RateTable.Kind.BASE_RATE, rules.dueDates().interestFrom(dueOn))
                : null;
    }

    /** First against what is still open on the same matter, then, by § 82(2), against the provider's arrears. */
    private List<IssuedDocument.SetOff> setOffs(ControlZone zone, Draft draft, List<Account> preceding) {
        List<IssuedDocument.SetOff> setOffs = new ArrayList<>();
        int sign = draft.gross().signum();
        Money left = take(
                sign < 0 ? draft.gross().negate() : draft.gross(),
                preceding.stream()
                        .filter(account -> account.open().signum() == -sign)
                        .toList(),
                Entry.Means.CORRECTION,
                setOffs);
        if (sign > 0 && draft.isStatement()) {
            List<Account> arrears =
                    documents
                            .accounts()
                            .where("bidder", draft.bidder())
                            .where("zone", zone)
                            .orderBy("dueOn")
                            .list()
                            .stream()
                            .filter(account -> !draft.preceding().contains(account.number()))
                            .filter(account -> account.status() == Account.Status.OVERDUE
                                    || (account.status() == Account.Status.OPEN
                                            && account.kind() == DocumentKind.INTEREST_NOTICE))
                            .toList();
            take(
                    rules.setsOffAgainstPremiums() ? left : left.min(draft.amountOf(PositionKind.REMUNERATION)),
                    arrears,
                    Entry.Means.SET_OFF,
                    setOffs);
        }
        return setOffs;
    }

    /** Returns what is left of the amount. */
    private static Money take(
            Money amount, List<Account> accounts, Entry.Means means, List<IssuedDocument.SetOff> into) {
        Money left = amount;
        for (Account account : accounts) {
            Money part = left.min(account.outstanding());
            if (part.signum() > 0) {
                into.add(new IssuedDocument.SetOff(account.number(), part, means));
                left = left.minus(part);
            }
        }
        return left;
    }
}
