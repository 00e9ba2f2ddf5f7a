package stromvkg.settlement.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import stromvkg.events.availability.InputVersion;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.settlement.BidSettlement;
import stromvkg.rules.settlement.Explained;
import stromvkg.rules.settlement.Rights;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.settlement.YearSettlement;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.document.Documents;
import stromvkg.settlement.document.Draft;
import stromvkg.settlement.input.Inputs;
import stromvkg.settlement.input.Participant;
import stromvkg.settlement.input.Providers;
import stromvkg.settlement.input.Readiness;
import stromvkg.settlement.input.YearInputs;
import stromvkg.settlement.setup.PositionKind;
import stromvkg.settlement.setup.Setup;

/** Works out what a run bills, or refuses it with all that it still waits for. */
@Component
class Planner {
    private final Inputs inputs;
    private final Providers providers;
    private final Documents documents;
    private final Setup setup;
    private final Runs runs;
    private final AccruedInterest interest;

    Planner(Inputs inputs, Providers providers, Documents documents, Setup setup, Runs runs, AccruedInterest interest) {
        this.inputs = inputs;
        this.providers = providers;
        this.documents = documents;
        this.setup = setup;
        this.runs = runs;
        this.interest = interest;
    }

    Plan plan(Scope scope) {
        Plan plan = scope.kind() == Scope.Kind.INTEREST
                ? new Plan(interest.on(scope, account -> true), null)
                : planYear(scope);
        refuseIf(plan.items().stream()
                .map(item -> item.draft().bidder())
                .distinct()
                .filter(bidder -> providers.find(bidder).isEmpty())
                .map(bidder ->
                        Finding.of("missing-provider", "The invoice details of " + bidder + " have not arrived."))
                .toList());
        return plan;
    }

    private Plan planYear(Scope scope) {
        DeliveryYear year = scope.requiredYear();
        Runs.Progress done = runs.progress(scope.zone(), year);
        refuseIf(done.outOfTurn(scope));
        YearInputs known = inputs.of(year);
        Billing billing = new Billing(
                setup.issuer(scope.zone()),
                documents
                        .bookings()
                        .where("year", year)
                        .where("zone", scope.zone())
                        .whereGiven("month", scope.month())
                        .list());
        List<Participant> own = known.participants().stream()
                .filter(participant -> participant.zone() == scope.zone())
                .toList();
        boolean wholeYear =
                scope.kind() != Scope.Kind.CLAWBACK && (scope.kind() != Scope.Kind.CORRECTION || done.provisional());
        List<YearMonth> months =
                wholeYear ? year.months() : scope.month() != null ? List.of(scope.month()) : done.months();
        refuseIf(
                wholeYear
                        ? Readiness.ofYear(known, scope.zone())
                        : months.stream()
                                .flatMap(month -> Readiness.ofClawback(known, month).stream())
                                .toList());

        List<Plan.Item> items = new ArrayList<>();
        months.forEach(month -> own.forEach(
                participant -> clawback(billing, known, participant, month).ifPresent(items::add)));
        if (!wholeYear) {
            return new Plan(items, null);
        }
        YearSettlement settled = known.settle(months, participant -> participant.zone() == scope.zone());
        Map<BidId, BidSettlement> byBid =
                settled.bids().stream().collect(Collectors.toMap(BidSettlement::bid, bid -> bid));
        List<Plan.Item> statements = own.stream()
                .flatMap(
                        participant -> statement(
                                scope,
                                billing,
                                known,
                                participant,
                                Objects.requireNonNull(byBid.get(participant.bid())))
                                .stream())
                .toList();
        // § 82(2): arrears are set off with the interest that has accrued on them, so that is billed first.
        Set<BidderId> credited = statements.stream()
                .map(Plan.Item::draft)
                .filter(draft -> draft.gross().signum() > 0)
                .map(Draft::bidder)
                .collect(Collectors.toSet());
        items.addAll(interest.on(
                scope, account -> account.status() == Account.Status.OVERDUE && credited.contains(account.bidder())));
        items.addAll(statements);
        return new Plan(items, resultOf(settled, own).madeUnder(known.readings()));
    }

    private static Optional<Plan.Item> clawback(
            Billing billing, YearInputs known, Participant participant, YearMonth month) {
        Rights rights = participant.rights();
        if (rights == null) {
            return Optional.empty();
        }
        return billing.differences(
                DocumentKind.CLAWBACK_NOTICE,
                new Draft.Matter(participant.bid(), participant.bidder(), known.year(), month, null),
                List.of(new Billing.Total(PositionKind.CLAWBACK, month, known.clawback(rights, month), false)),
                known.clawbackVersions(participant, month));
    }

    private static Optional<Plan.Item> statement(
            Scope scope, Billing billing, YearInputs known, Participant participant, BidSettlement settled) {
        Draft.Matter matter = new Draft.Matter(participant.bid(), participant.bidder(), known.year(), null, null);
        if (!participant.takesPartIn(known.year()) && !billing.hasBilled(matter)) {
            return Optional.empty();
        }
        List<Billing.Total> totals = totals(known.year(), settled);
        List<InputVersion> versions = known.statementVersions(participant.bid());
        Optional<Plan.Item> item = scope.kind() == Scope.Kind.CORRECTION && billing.hasBilled(matter)
                ? billing.differences(DocumentKind.DIFFERENCE_STATEMENT, matter, totals, versions)
                : Optional.of(billing.statement(
                        scope.kind() == Scope.Kind.FINAL
                                ? DocumentKind.FINAL_STATEMENT
                                : DocumentKind.PROVISIONAL_STATEMENT,
                        matter,
                        totals,
                        versions));
        Rights rights = participant.rights();
        LocalDate repaymentFrom =
                rights != null && rights.forfeited() ? rights.commitment().endedFrom() : null;
        return item.map(planned -> new Plan.Item(
                planned.draft(),
                planned.derivations(),
                versions,
                YearResult.BidResult.of(settled, Money.ZERO),
                repaymentFrom));
    }

    /** Every position that a statement can have, so that one that has fallen to 0 is taken back. */
    private static List<Billing.Total> totals(DeliveryYear year, BidSettlement settled) {
        List<Billing.Total> totals = new ArrayList<>();
        totals.add(new Billing.Total(PositionKind.REMUNERATION, null, settled.remuneration(), true));
        for (YearMonth month : year.months()) {
            Optional<BidSettlement.Month> found = settled.months().stream()
                    .filter(candidate -> candidate.month().equals(month))
                    .findFirst();
            totals.add(new Billing.Total(
                    PositionKind.PREMIUM,
                    month,
                    found.map(BidSettlement.Month::premium).orElse(Explained.nothing("premium")),
                    true));
            totals.add(new Billing.Total(
                    PositionKind.SHORTFALL_PAYMENT,
                    month,
                    found.map(BidSettlement.Month::shortfallPayment).orElse(Explained.nothing("shortfall-payment")),
                    false));
        }
        if (settled.facts().rights() != null) {
            totals.add(new Billing.Total(PositionKind.FUNCTION_PENALTY, null, settled.functionPenalty(), false));
        }
        return totals;
    }

    /** The months are the market's; the bids are the zone's own. */
    private static YearResult resultOf(YearSettlement settled, List<Participant> own) {
        Set<BidId> bids = own.stream()
                .filter(participant -> participant.takesPartIn(settled.year()))
                .map(Participant::bid)
                .collect(Collectors.toSet());
        YearResult all = YearResult.of(settled, bid -> Money.ZERO);
        return new YearResult(
                all.startYear(),
                all.highPriceQuarterHours(),
                all.periods(),
                all.obligations().stream()
                        .filter(bid -> bids.contains(bid.bid()))
                        .toList(),
                all.indicativeBids().stream()
                        .filter(bid -> bids.contains(bid.bid()))
                        .toList());
    }

    private static void refuseIf(List<Finding> findings) {
        if (!findings.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, findings);
        }
    }
}
