package stromvkg.curtailment.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.approval.SecondPerson;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.tender.TenderNotices;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.formats.invoice.Invoice;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Concept;

/** Prepares and releases {@link Statement}s. */
@Component
class Billing {
    /** The VAT rates in per cent, which the concept leaves open. One that is not given is that of the last version, or else 0. */
    record Vat(@Nullable BigDecimal onPayments, @Nullable BigDecimal onPenalty) {
        BigDecimal on(Statement.Item item, List<Statement> earlier) {
            return Optional.ofNullable(item == Statement.Item.PENALTY ? onPenalty : onPayments)
                    .or(() -> earlier.stream()
                            .flatMap(statement -> statement.positions().stream())
                            .filter(position -> position.item() == item)
                            .map(Statement.Position::vatPercent)
                            .reduce((first, last) -> last))
                    .orElse(BigDecimal.ZERO);
        }
    }

    private final EventLog log;
    private final Notices notices;
    private final MarketClock clock;
    private final Statements statements;
    private final Reckoner reckoner;
    private final ReliefUnits units;

    Billing(
            EventLog log,
            Notices notices,
            MarketClock clock,
            Statements statements,
            Reckoner reckoner,
            ReliefUnits units) {
        this.log = log;
        this.notices = notices;
        this.clock = clock;
        this.statements = statements;
        this.reckoner = reckoner;
        this.units = units;
    }

    /** A draft in place of any earlier one; none if the released statement's amounts still hold. */
    Optional<Statement> prepare(Caller caller, ReliefUnit unit, BillingPeriod period, Vat vat) {
        Statement.Figures figures = reckoner.figures(unit, period);
        statements
                .of(unit.id(), period.toString(), Statement.Status.DRAFT)
                .forEach(draft -> log.record("statement", draft.id(), new Statement.Discarded(draft.id())));
        List<Statement> earlier = statements.of(unit.id(), period.toString(), Statement.Status.RELEASED);
        Map<Statement.Item, Money> billed = earlier.isEmpty()
                ? Map.of()
                : earlier.get(earlier.size() - 1).figures().totals();
        if (billed.equals(figures.totals())) {
            return Optional.empty();
        }
        List<Statement.Position> positions = figures.totals().entrySet().stream()
                .map(total -> position(
                        total.getKey(),
                        total.getValue(),
                        billed.getOrDefault(total.getKey(), Money.ZERO),
                        vat.on(total.getKey(), earlier)))
                .toList();
        Statement draft = new Statement(
                UUID.randomUUID().toString(),
                Statement.Status.DRAFT,
                unit.id(),
                unit.bidder(),
                unit.zone(),
                period.toString(),
                earlier.size() + 1,
                figures,
                positions,
                Money.sum(positions.stream().map(Statement.Position::amount)),
                caller.subject(),
                null);
        log.record("statement", draft.id(), new Statement.Prepared(draft));
        return Optional.of(draft);
    }

    void release(Caller caller, Statement draft) {
        if (draft.status() != Statement.Status.DRAFT) {
            throw Refusal.conflict(Finding.of("already-released", "The statement is released."));
        }
        SecondPerson.require(caller.subject(), List.of(Objects.requireNonNull(draft.preparedBy())));
        BillingPeriod period = BillingPeriod.parse(draft.period());
        if (!reckoner.figures(units.get(draft.unit()), period).restOnTheSameAs(draft.figures())) {
            throw Refusal.conflict(Finding.of("stale-draft", "The data has changed since the draft was prepared.")
                    .withRemedy("Prepare it again."));
        }
        log.record("statement", draft.id(), new Statement.Released(draft.id(), invoice(draft, period)));
        notices.ended(TenderNotices.statementDuty(draft.unit(), draft.period()));
        notices.tell(
                Party.of(draft.bidder()),
                new Wording(
                        "Entlastungsanlage " + draft.unit() + ": Die Abrechnung für " + period.german() + " liegt vor.",
                        "Relief unit " + draft.unit() + ": the statement for " + period + " is ready."),
                Api.OWN + "/statements/" + draft.id());
    }

    private static Statement.Position position(Statement.Item item, Money total, Money billed, BigDecimal vatPercent) {
        return new Statement.Position(item, total, billed, total.minus(billed), vatPercent);
    }

    private Invoice invoice(Statement draft, BillingPeriod period) {
        IssuerStated issuer = statements
                .issuers
                .find(draft.zone().code())
                .orElseThrow(() ->
                        Refusal.conflict(Finding.of("no-issuer", "The TSO has not entered its details for documents.")
                                .withRemedy("Enter them under settlement.")));
        BidderRecorded participant = units.participant(draft.bidder()).orElseThrow();
        long issued = statements
                .table
                .where("zone", draft.zone())
                .where("status", Statement.Status.RELEASED)
                .count();
        String number =
                String.format(Locale.ROOT, "13K-%s-%06d", draft.zone().code().toUpperCase(Locale.ROOT), issued + 1);
        List<String> preceding = statements.of(draft.unit(), draft.period(), Statement.Status.RELEASED).stream()
                .map(each -> each.document().number())
                .toList();
        boolean credit = draft.net()
                        .plus(Money.sum(
                                Invoice.taxes(lines(draft, true)).stream().map(Invoice.Tax::amount)))
                        .signum()
                >= 0;
        return new Invoice(
                number,
                credit,
                clock.today(),
                clock.today().plusDays(Concept.figure("payment-term").integer()),
                period.firstDay(),
                period.lastDay(),
                new Invoice.Party(issuer.name(), issuer.address(), issuer.email(), issuer.vatId()),
                new Invoice.Contact(issuer.contact(), issuer.phone()),
                new Invoice.Party(
                        participant.name(),
                        participant.invoiceAddress(),
                        participant.invoiceEmail(),
                        participant.vatId()),
                draft.unit().value(),
                StatementLetter.introduction(draft, preceding),
                preceding,
                PaymentReference.of(number).value(),
                credit ? participant.iban() : issuer.iban(),
                Money.ZERO,
                lines(draft, credit));
    }

    private static List<Invoice.Line> lines(Statement draft, boolean credit) {
        return draft.positions().stream()
                .filter(position -> position.item() != Statement.Item.RAMP_REFUND
                        || position.amount().signum() != 0)
                .map(position -> new Invoice.Line(
                        position.item().german,
                        credit ? position.amount() : position.amount().negate(),
                        position.vatPercent()))
                .toList();
    }
}
