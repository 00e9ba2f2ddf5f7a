package stromvkg.inertia.statement;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.time.MarketClock;
import stromvkg.inertia.delivery.Deliveries;
import stromvkg.inertia.offer.OfferView;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.PeriodAvailability;

/** Works out how a settlement period stands, from the files and statements that there are. */
@Component
class SettlementPeriods {
    private final Deliveries deliveries;
    private final Statements statements;
    private final MarketClock clock;

    SettlementPeriods(Deliveries deliveries, Statements statements, MarketClock clock) {
        this.deliveries = deliveries;
        this.statements = statements;
        this.clock = clock;
    }

    /** The years of the term that have begun, and in any case its first. */
    IntStream yearsOf(OfferView offer) {
        DayPeriod term = offer.terms().term();
        int first = term.firstDay().getYear();
        int last =
                Math.max(first, Math.min(term.lastDay().getYear(), clock.today().getYear()));
        return offer.withdrawn() ? IntStream.empty() : IntStream.rangeClosed(first, last);
    }

    PeriodState state(OfferView offer, int year) {
        if (yearsOf(offer).noneMatch(each -> each == year)) {
            throw Refusal.notFound("settlement period", year);
        }
        DayPeriod period = offer.terms().settlementPeriod(year).orElseThrow();
        if (!clock.today().isAfter(period.lastDay())) {
            Finding running = Finding.of(
                            "period-not-over", "The settlement period runs until " + period.lastDay() + ".")
                    .under(InertiaRulebook.section("settlement-period"));
            return new PeriodState(
                    offer, period, PeriodState.Status.RUNNING, List.of(), List.of(running), null, List.of());
        }
        List<String> sources = deliveries.sources(offer.terms(), period);
        List<Finding> pending = deliveries.pending(offer.terms(), period, clock.today());
        List<IssuedStatement> issued =
                statements.issued.where("offer", offer.id()).where("year", year).list();
        StatementDraft draft = statements
                .drafts
                .find(PeriodSettlement.id(offer.id(), year))
                .filter(each -> each.sources().equals(sources))
                .orElse(null);
        return new PeriodState(offer, period, status(sources, pending, draft, issued), sources, pending, draft, issued);
    }

    PeriodAvailability count(PeriodState state) {
        return deliveries.count(state.offer().terms(), state.period());
    }

    private static PeriodState.Status status(
            List<String> sources, List<Finding> pending, @Nullable StatementDraft draft, List<IssuedStatement> issued) {
        if (!issued.isEmpty()
                && issued.get(issued.size() - 1).figures().sources().equals(sources)) {
            return PeriodState.Status.SETTLED;
        }
        if (!pending.isEmpty()) {
            return PeriodState.Status.WAITING;
        }
        if (draft != null) {
            return PeriodState.Status.PREPARED;
        }
        return issued.isEmpty() ? PeriodState.Status.READY : PeriodState.Status.CHANGED;
    }
}
