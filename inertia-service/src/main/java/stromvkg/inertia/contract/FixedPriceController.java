package stromvkg.inertia.contract;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.FixedPrice;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.ShortPeriod;
import stromvkg.rules.market.ControlZone;

@RestController
class FixedPriceController {
    record NewPricePeriod(
            DayPeriod days,
            @Nullable InertiaDirection direction,
            Map<InertiaProduct, FixedPrice> prices,
            @Nullable ShortPeriod shortPeriod) {}

    private static final String STREAM = "fixed-price-period";

    private final EventLog log;
    private final PricePeriods periods;

    FixedPriceController(EventLog log, PricePeriods periods) {
        this.log = log;
        this.periods = periods;
    }

    @Operation(summary = "Publish the control zone's fixed prices for a period")
    @PostMapping(InertiaRoutes.TSO + "/prices")
    @ResponseStatus(HttpStatus.CREATED)
    PricePeriod publish(Caller caller, @RequestBody NewPricePeriod request) {
        if (request.prices().isEmpty()) {
            throw Refusal.invalid(Finding.of("missing-field", "At least one product needs a price.")
                    .at("prices"));
        }
        InertiaDirection direction = request.direction();
        PricePeriod period = new PricePeriod(
                caller.ownZone().code() + "-" + request.days().firstDay()
                        + (direction == null ? "" : "-" + direction.code()),
                caller.ownZone(),
                request.days(),
                direction,
                request.prices(),
                Objects.requireNonNullElseGet(request.shortPeriod(), ShortPeriod::byDefault));
        for (PricePeriod other : periods.table.where("zone", period.zone()).list()) {
            if (period.collidesWith(other)) {
                throw Refusal.conflict(
                        Finding.of("price-periods-overlap", "There are already fixed prices from " + other.days() + ".")
                                .at("days")
                                .withRemedy("Choose other days, or withdraw " + other.id() + " first."));
            }
        }
        log.record(STREAM, period.id(), new PricePeriods.Published(period));
        return period;
    }

    @Operation(summary = "Withdraw a fixed-price period; offers already made keep their prices")
    @DeleteMapping(InertiaRoutes.TSO + "/prices/{id}")
    PricePeriod withdraw(Caller caller, @PathVariable String id) {
        PricePeriod period = periods.table.get(id, row -> row.zone() == caller.ownZone());
        log.record(STREAM, id, new PricePeriods.Withdrawn(id));
        return period;
    }

    @Operation(summary = "The fixed prices of Momentanreserve, the latest period first")
    @GetMapping("/api/v1/public/inertia/prices")
    Page<PricePeriod> list(Paging paging, @RequestParam(required = false) @Nullable ControlZone zone) {
        return periods.table
                .all()
                .whereGiven("zone", zone)
                .orderByDescending("days.firstDay")
                .page(paging);
    }
}
