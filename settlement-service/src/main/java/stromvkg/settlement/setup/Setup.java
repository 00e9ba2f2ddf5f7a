package stromvkg.settlement.setup;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.RateTable;

/** Each TSO's latest issuer details and interest rates. */
@Projection
public class Setup {
    @EventType("settlement.issuer-recorded")
    record IssuerRecorded(ControlZone zone, Issuer issuer) {}

    @EventType("settlement.rate-recorded")
    record RateRecorded(ControlZone zone, RateTable.Kind kind, LocalDate from, BigDecimal percent) {}

    private final ViewTable<Issuer> issuers;
    private final ViewTable<RateRecorded> rates;

    Setup(JdbcClient jdbc) {
        issuers = new ViewTable<>(jdbc, "view_issuer", Issuer.class);
        rates = new ViewTable<>(jdbc, "view_rate", RateRecorded.class);
    }

    public Optional<Issuer> findIssuer(ControlZone zone) {
        return issuers.find(zone.code());
    }

    public Issuer issuer(ControlZone zone) {
        return findIssuer(zone)
                .orElseThrow(() -> Refusal.conflict(Finding.of(
                                "missing-issuer",
                                zone.operator() + " has not entered its details as the issuer of invoices.")
                        .withRemedy("Enter them first.")));
    }

    public RateTable rates(ControlZone zone, RateTable.Kind kind) {
        return new RateTable(
                kind,
                rates.where("zone", zone).where("kind", kind).list().stream()
                        .collect(Collectors.toMap(RateRecorded::from, RateRecorded::percent)));
    }

    List<RateRecorded> rates(@Nullable ControlZone zone) {
        return rates.all()
                .whereGiven("zone", zone)
                .orderBy("kind")
                .orderByDescending("from")
                .list();
    }

    @EventHandler
    void on(IssuerRecorded event) {
        issuers.put(event.zone().code(), event.issuer());
    }

    @EventHandler
    void on(RateRecorded event) {
        rates.put(event.zone().code() + "/" + event.kind().code() + "/" + event.from(), event);
    }
}
