package stromvkg.availability.method;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.register.Participations;
import stromvkg.availability.register.TechnicalParametersSupplied;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.availability.BaselineMethod;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.prices.IntradayMethod;

@RestController
class MethodController {
    record InForce(
            DeliveryYear year,
            BaselineMethod baseline,
            @Nullable IntradayMethod intraday) {}

    private final Market market;
    private final MarketClock clock;
    private final EventLog log;
    private final Methods methods;
    private final Participations participations;

    MethodController(Market market, MarketClock clock, EventLog log, Methods methods, Participations participations) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.methods = methods;
        this.participations = participations;
    }

    @Operation(summary = "The baseline and intraday methods in force in a delivery year")
    @GetMapping("/api/v1/public/availability-methods/{year}")
    InForce inForce(@PathVariable DeliveryYear year) {
        return new InForce(year, methods.baseline(year), methods.intraday(year).orElse(null));
    }

    @Operation(summary = "Approve a method for intraday exemptions, from a coming delivery year on")
    @PostMapping("/api/v1/admin/intraday-methods")
    InForce approve(@RequestBody Methods.IntradayApproved request) {
        String section = market.part("prices").section("intraday-method-notice");
        List<Finding> defects = new ArrayList<>(request.method().defects(market.rulebook()));
        LocalDate lastDay = MarketCalendar.of(market)
                .lastDayToAct(IntradayMethod.lastDayToSubmit(market.rulebook(), request.from()));
        if (request.submittedOn().isAfter(lastDay) || request.submittedOn().isAfter(clock.today())) {
            defects.add(Finding.of("submitted-late", "The method must have been submitted, and by " + lastDay + ".")
                    .under(section)
                    .at("submittedOn"));
        }
        defects.addAll(begun(request.from(), section));
        Refusal.ifAny(defects);
        log.record("method", "intraday", request);
        return inForce(request.from());
    }

    @Operation(summary = "Approve the parameters of the baseline, from a coming delivery year on")
    @PostMapping("/api/v1/admin/baseline-methods")
    InForce approve(@RequestBody Methods.BaselineApproved request) {
        Refusal.ifAny(begun(request.from(), market.part("availability").section("baseline")));
        log.record("method", "baseline", request);
        return inForce(request.from());
    }

    @Operation(summary = "State δ and η for a class for which a round published none")
    @PostMapping("/api/v1/admin/technical-parameters")
    TechnicalParametersSupplied supply(@RequestBody TechnicalParametersSupplied request) {
        if (participations.rounds().stream().noneMatch(round -> round.id().equals(request.round()))) {
            throw Refusal.notFound("round", request.round());
        }
        if (Stream.of(request.availability(), request.efficiency())
                .anyMatch(value -> value != null && (value.signum() <= 0 || value.compareTo(BigDecimal.ONE) > 0))) {
            throw Refusal.invalid(Finding.of("invalid-value", "δ and η are above 0 and at most 1."));
        }
        log.record("method", "parameters", request);
        return request;
    }

    private List<Finding> begun(DeliveryYear year, String section) {
        return clock.today().isBefore(year.firstDay())
                ? List.of()
                : List.of(Finding.of("year-begun", "The delivery year " + year + " has begun.")
                        .under(section)
                        .at("from"));
    }
}
