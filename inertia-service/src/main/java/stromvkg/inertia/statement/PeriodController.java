package stromvkg.inertia.statement;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.inertia.offer.OfferView;
import stromvkg.inertia.offer.Offers;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaResult;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.PeriodAvailability;
import stromvkg.rules.inertia.RunningAvailability;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

@RestController
class PeriodController {
    /**
     * A settlement period with its running availability.
     *
     * @param outlook on the minimum availability of the offer's own product
     * @param remuneration what the accepted files earn so far
     */
    record PeriodSummary(
            String offer,
            int year,
            InertiaUnitId unit,
            BidderId bidder,
            String provider,
            ControlZone zone,
            InertiaProduct product,
            InertiaDirection direction,
            DayPeriod period,
            PeriodState.Status status,
            RunningAvailability.Outlook outlook,
            RunningAvailability running,
            Money remuneration) {}

    /** The draft is shown to staff only. */
    record PeriodDetail(
            PeriodSummary summary,
            InertiaResult result,
            List<Finding> pending,
            @Nullable StatementDraft draft,
            List<IssuedStatement> statements) {}

    /** Without a rate, that of the period's last statement applies, or else the standard rate. */
    record StatementPreparation(@Nullable BigDecimal vatPercent) {}

    /** The total that the second person has seen. */
    record StatementRelease(Money gross) {}

    private static final String PERIOD = "/offers/{id}/periods/{year}";

    private final Offers offers;
    private final SettlementPeriods periods;
    private final StatementIssuing issuing;
    private final MarketClock clock;

    PeriodController(Offers offers, SettlementPeriods periods, StatementIssuing issuing, MarketClock clock) {
        this.offers = offers;
        this.periods = periods;
        this.issuing = issuing;
        this.clock = clock;
    }

    @Operation(summary = "The settlement periods with their running availability, the latest year first")
    @GetMapping({InertiaRoutes.PROVIDER + "/periods", InertiaRoutes.TSO + "/periods"})
    Page<PeriodSummary> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable String offer,
            @RequestParam(required = false) @Nullable Integer year,
            @RequestParam(required = false) PeriodState.@Nullable Status status) {
        String search = paging.search().toLowerCase(Locale.ROOT);
        List<PeriodState> states = offers.standing(caller).whereGiven("id", offer).list().stream()
                .filter(each -> String.join(" ", each.id(), each.terms().unit().value(), each.provider())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .flatMap(each -> statesOf(each, year))
                .filter(state -> status == null || status == state.status())
                .sorted(Comparator.comparingInt(PeriodState::year).reversed())
                .toList();
        return paging.of(states).map(state -> detail(caller, state).summary());
    }

    @Operation(summary = "A settlement period: its months, thresholds, derivation and statements")
    @GetMapping({InertiaRoutes.PROVIDER + PERIOD, InertiaRoutes.TSO + PERIOD})
    PeriodDetail one(Caller caller, @PathVariable String id, @PathVariable int year) {
        return detail(caller, periods.state(offers.get(caller, id), year));
    }

    @Operation(summary = "Prepare the period's statement, or a correction of it")
    @PostMapping(InertiaRoutes.TSO + PERIOD + "/draft")
    StatementDraft prepare(
            Caller caller, @PathVariable String id, @PathVariable int year, @RequestBody StatementPreparation request) {
        return issuing.prepare(periods.state(offers.get(caller, id), year), request.vatPercent(), caller);
    }

    @Operation(summary = "Release the statement that another person prepared, and send its credit note")
    @PostMapping(InertiaRoutes.TSO + PERIOD + "/release")
    @ResponseStatus(HttpStatus.CREATED)
    IssuedStatement release(
            Caller caller, @PathVariable String id, @PathVariable int year, @RequestBody StatementRelease request) {
        return issuing.release(periods.state(offers.get(caller, id), year), request.gross(), caller);
    }

    private Stream<PeriodState> statesOf(OfferView offer, @Nullable Integer year) {
        return periods.yearsOf(offer)
                .filter(each -> year == null || each == year)
                .mapToObj(each -> periods.state(offer, each));
    }

    private PeriodDetail detail(Caller caller, PeriodState state) {
        OfferView offer = state.offer();
        InertiaOffer terms = offer.terms();
        PeriodAvailability counted = periods.count(state);
        InertiaResult result = InertiaResult.of(terms, counted);
        RunningAvailability running = RunningAvailability.of(terms, counted, clock.today());
        PeriodSummary summary = new PeriodSummary(
                offer.id(),
                state.year(),
                terms.unit(),
                offer.bidder(),
                offer.provider(),
                offer.zone(),
                terms.product(),
                terms.direction(),
                state.period(),
                state.status(),
                running.outlook(terms.product()),
                running,
                result.remuneration());
        return new PeriodDetail(
                summary,
                result,
                state.pending(),
                caller.organisation() == null ? state.draft() : null,
                state.statements());
    }
}
