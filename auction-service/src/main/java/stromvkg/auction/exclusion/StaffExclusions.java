package stromvkg.auction.exclusion;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.auction.round.RoundState;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.BidderId;

/** The exclusions that staff have decided. */
@Projection
public class StaffExclusions {
    record Exclusion(
            String id,
            Decision decision,
            List<StaffExclusion.Attachment> files,
            StaffExclusion.@Nullable Lifting lifting) {}

    final ViewTable<Exclusion> table;

    StaffExclusions(JdbcClient jdbc) {
        this.table = new ViewTable<>(jdbc, "view_exclusion", Exclusion.class);
    }

    /** The decisions in force for a round, by bidder. */
    public Map<BidderId, List<Decision>> inForce(RoundState round) {
        return table.where("lifting", null).list().stream()
                .map(Exclusion::decision)
                .filter(decision -> decision.covers(round))
                .collect(Collectors.groupingBy(Decision::bidder));
    }

    @EventHandler
    void on(StaffExclusion.Decided event) {
        table.put(event.id(), new Exclusion(event.id(), event.decision(), List.of(), null));
    }

    @EventHandler
    void on(StaffExclusion.Attached event) {
        table.update(
                event.id(),
                row -> new Exclusion(
                        row.id(),
                        row.decision(),
                        Stream.concat(row.files().stream(), Stream.of(event.file()))
                                .toList(),
                        row.lifting()));
    }

    @EventHandler
    void on(StaffExclusion.Lifted event) {
        table.update(event.id(), row -> new Exclusion(row.id(), row.decision(), row.files(), event.lifting()));
    }
}
