package stromvkg.inertia.statement;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.formats.document.German;
import stromvkg.formats.invoice.Invoice;
import stromvkg.formats.invoice.XRechnung;
import stromvkg.formats.json.Json;
import stromvkg.inertia.offer.OfferView;
import stromvkg.inertia.party.Counterparties;
import stromvkg.inertia.party.Messenger;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaResult;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.market.ControlZone;

/** Prepares and releases a settlement period's statement. */
@Component
class StatementIssuing {
    private static final BigDecimal MAX_VAT_PERCENT = BigDecimal.valueOf(100);

    private final Commands commands;
    private final SettlementPeriods periods;
    private final Statements statements;
    private final Counterparties parties;
    private final Blobs blobs;
    private final Messenger messenger;
    private final MarketClock clock;

    StatementIssuing(
            Commands commands,
            SettlementPeriods periods,
            Statements statements,
            Counterparties parties,
            Blobs blobs,
            Messenger messenger,
            MarketClock clock) {
        this.commands = commands;
        this.periods = periods;
        this.statements = statements;
        this.parties = parties;
        this.blobs = blobs;
        this.messenger = messenger;
        this.clock = clock;
    }

    StatementDraft prepare(PeriodState state, @Nullable BigDecimal vatPercent, Caller caller) {
        requireOpen(state);
        BigDecimal vat = vatRate(state, vatPercent);
        InertiaResult result = InertiaResult.of(state.offer().terms(), periods.count(state));
        Money before = state.lastIssued().map(StatementDraft::remuneration).orElse(Money.ZERO);
        Money amount = result.remuneration().minus(before);
        StatementDraft draft = new StatementDraft(
                result.availability(),
                result.remuneration(),
                before,
                amount,
                vat,
                amount.plus(amount.times(vat.movePointLeft(2))),
                blobs.put(Json.MAPPER.writeValueAsBytes(result)),
                state.sources(),
                caller.subject());
        boolean first = state.statements().isEmpty()
                && statements.drafts.find(state.id()).isEmpty();
        commands.send(
                first
                        ? new PeriodSettlement.Prepare(state.id(), draft)
                        : new PeriodSettlement.PrepareAgain(state.id(), draft));
        return draft;
    }

    IssuedStatement release(PeriodState state, Money seen, Caller caller) {
        requireOpen(state);
        StatementDraft draft = state.draft();
        if (draft == null || !draft.gross().equals(seen)) {
            throw Refusal.conflict(Finding.of(
                            "draft-outdated",
                            "There is no draft over " + seen + " EUR that rests on the files that count now.")
                    .withRemedy("Prepare the statement, and check it again."));
        }
        OfferView offer = state.offer();
        String number = String.format(
                Locale.ROOT,
                "MR-%s-%06d",
                offer.zone().code().toUpperCase(Locale.ROOT),
                statements.issued.where("zone", offer.zone()).count() + 1);
        CreditNote note = new CreditNote(
                number,
                state,
                draft,
                result(draft),
                issuer(offer.zone()),
                parties.provider(offer.bidder()),
                clock.instant());
        Invoice invoice = note.invoice();
        IssuedStatement statement = new IssuedStatement(
                number,
                offer.id(),
                state.year(),
                offer.terms().unit(),
                offer.bidder(),
                invoice.recipient().name(),
                offer.zone(),
                state.period(),
                invoice.issuedOn(),
                invoice.dueOn(),
                draft,
                invoice.precedingNumbers(),
                blobs.put(note.letter().toPdf()),
                blobs.put(XRechnung.write(invoice)),
                note.paymentOrder().map(order -> blobs.put(order.toPain001())).orElse(null));
        commands.send(new PeriodSettlement.Release(state.id(), statement, caller.subject()));
        messenger.tellProvider(
                offer,
                "/statements/" + number,
                "Die Abrechnung " + number + " für " + statement.unit() + " über " + German.money(draft.gross())
                        + " liegt vor.",
                "The statement " + number + " for " + statement.unit() + " over " + draft.gross() + " EUR is ready.");
        return statement;
    }

    InertiaResult result(StatementDraft figures) {
        return Json.MAPPER.readValue(blobs.get(figures.result()), InertiaResult.class);
    }

    private IssuerStated issuer(ControlZone zone) {
        return parties.issuer(zone)
                .orElseThrow(() -> Refusal.conflict(Finding.of(
                                "missing-issuer",
                                zone.operator() + " has not entered its details as the issuer of invoices.")
                        .withRemedy("Enter them in the settlement set-up, which serves all schemes.")));
    }

    private static void requireOpen(PeriodState state) {
        if (state.status() == PeriodState.Status.SETTLED) {
            throw Refusal.conflict(Finding.of(
                    "already-settled", "The period is settled, and the files that count have not changed since."));
        }
        if (!state.pending().isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, state.pending());
        }
    }

    private static BigDecimal vatRate(PeriodState state, @Nullable BigDecimal percent) {
        if (percent == null) {
            return state.lastIssued()
                    .map(StatementDraft::vatPercent)
                    .orElseGet(() -> InertiaRulebook.figure("vat").decimal());
        }
        if (percent.signum() < 0
                || percent.compareTo(MAX_VAT_PERCENT) >= 0
                || percent.stripTrailingZeros().scale() > 2) {
            throw Refusal.invalid(
                    Finding.of("invalid-value", "Expected is a rate from 0 to below 100, with at most two places.")
                            .at("vatPercent"));
        }
        return percent;
    }
}
