package stromvkg.availability.functiontest;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.store.ViewVersion;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.events.availability.CapacityProved;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.market.BidId;

/** The declared windows, the latest proof of each bid and year, and the years whose deadline has passed. */
@Projection
@ViewVersion(2)
public class FunctionTests {
    /** § 69(1) and (2): a window for all bids that share plants. It replaces an earlier one. */
    @EventType("availability.window-declared")
    public record WindowDeclared(DeliveryYear year, List<BidId> bids, QuarterHour start, Instant at) {}

    /** § 69(3): a bid without a window now proves 0. */
    @EventType("availability.declarations-closed")
    public record DeclarationsClosed(DeliveryYear year) {}

    private final ViewTable<WindowDeclared> windows;
    private final ViewTable<DeliveryYear> declared;
    private final ViewTable<DeclarationsClosed> closed;
    private final ViewTable<CapacityProved> proofs;

    FunctionTests(JdbcClient jdbc) {
        windows = new ViewTable<>(jdbc, "view_window", WindowDeclared.class);
        declared = new ViewTable<>(jdbc, "view_declared_year", DeliveryYear.class);
        closed = new ViewTable<>(jdbc, "view_test_year", DeclarationsClosed.class);
        proofs = new ViewTable<>(jdbc, "view_proof", CapacityProved.class);
    }

    /** The group's window: the last that one of its bids declared. */
    Optional<QuarterHour> start(DeliveryYear year, BidGroup group) {
        return group.bids().stream()
                .flatMap(bid -> windows.find(key(year, bid.bid())).stream())
                .max(Comparator.comparing(WindowDeclared::at))
                .map(WindowDeclared::start);
    }

    boolean isClosed(DeliveryYear year) {
        return closed.find(year.startYear()).isPresent();
    }

    /** The years that have a window or are closed. */
    public SortedSet<DeliveryYear> years() {
        SortedSet<DeliveryYear> years = new TreeSet<>(declared.all().list());
        closed.all().list().forEach(row -> years.add(row.year()));

        return years;
    }

    public Optional<CapacityProved> proof(DeliveryYear year, BidId bid) {
        return proofs.find(key(year, bid));
    }

    static String key(DeliveryYear year, BidId bid) {
        return year.startYear() + "/" + bid;
    }

    @EventHandler
    void on(WindowDeclared event) {
        declared.put(event.year().startYear(), event.year());
        event.bids().forEach(bid -> windows.put(key(event.year(), bid), event));
    }

    @EventHandler
    void on(DeclarationsClosed event) {
        closed.put(event.year().startYear(), event);
    }

    @EventHandler
    void on(CapacityProved event) {
        proofs.put(key(event.proved().year(), event.proved().bid()), event);
    }
}
