package stromvkg.availability.forcemajeure;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.events.availability.ForceMajeureWithdrawn;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;

/** The notices of force majeure. */
@Projection
public class ForceMajeureNotices {
    /** What a notice said before an amendment. */
    public record Earlier(ForceMajeure forceMajeure, LocalDate knownOn, LocalDate notifiedOn, String evidence) {}

    /**
     * A notice as last amended, with the TSO's reason for its status.
     *
     * @param recognised the part that counts; while an amendment is pending or rejected, what it left of the recognition before
     * @param recognitions how often that part was set
     * @param earlier the oldest first
     */
    public record Notice(
            String id,
            BidderId bidder,
            ControlZone zone,
            ForceMajeure forceMajeure,
            LocalDate knownOn,
            LocalDate notifiedOn,
            String evidence,
            ForceMajeureNotice.Status status,
            @Nullable String reason,
            @Nullable ForceMajeure recognised,
            int recognitions,
            List<Earlier> earlier) {
        private Notice with(ForceMajeureNotice.Status next, @Nullable String why) {
            return new Notice(
                    id,
                    bidder,
                    zone,
                    forceMajeure,
                    knownOn,
                    notifiedOn,
                    evidence,
                    next,
                    why,
                    recognised,
                    recognitions,
                    earlier);
        }

        private Notice recognising(@Nullable ForceMajeure part) {
            return new Notice(
                    id,
                    bidder,
                    zone,
                    forceMajeure,
                    knownOn,
                    notifiedOn,
                    evidence,
                    status,
                    reason,
                    part,
                    recognitions + (part == null ? 0 : 1),
                    earlier);
        }

        private Notice amended(ForceMajeureNotice.Amended event) {
            return new Notice(
                    id,
                    bidder,
                    zone,
                    event.forceMajeure(),
                    event.knownOn(),
                    event.on(),
                    event.evidence(),
                    event.status(),
                    null,
                    recognised,
                    recognitions,
                    Stream.concat(earlier.stream(), Stream.of(new Earlier(forceMajeure, knownOn, notifiedOn, evidence)))
                            .toList());
        }
    }

    /** The part of a notice that counts, as an input of the rules. */
    public record Recognised(String id, int version, ForceMajeure forceMajeure) {}

    final ViewTable<Notice> table;

    ForceMajeureNotices(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_force_majeure_notice", Notice.class);
    }

    public List<Recognised> recognised(Collection<PlantId> plants) {
        return table.all().whereAny("forceMajeure.plant", plants).list().stream()
                .flatMap(notice -> Stream.ofNullable(notice.recognised())
                        .map(part -> new Recognised(notice.id(), notice.recognitions(), part)))
                .toList();
    }

    /** The other notices, pending or recognised, for some of the same plant's same time. */
    List<Notice> overlapping(Notice notice) {
        return table.where("forceMajeure.plant", notice.forceMajeure().plant()).list().stream()
                .filter(other -> !other.id().equals(notice.id()))
                .filter(other -> Stream.ofNullable(
                                other.status() == ForceMajeureNotice.Status.PENDING
                                        ? other.forceMajeure()
                                        : other.recognised())
                        .anyMatch(notice.forceMajeure()::overlaps))
                .toList();
    }

    @EventHandler
    void on(ForceMajeureNotice.Given event) {
        table.put(
                event.id(),
                new Notice(
                        event.id(),
                        event.bidder(),
                        event.zone(),
                        event.forceMajeure(),
                        event.knownOn(),
                        event.on(),
                        event.evidence(),
                        ForceMajeureNotice.Status.PENDING,
                        null,
                        null,
                        0,
                        List.of()));
    }

    @EventHandler
    void on(ForceMajeureNotice.Amended event) {
        table.update(event.id(), notice -> notice.amended(event));
    }

    @EventHandler
    void on(ForceMajeureNotice.Decided event) {
        table.update(event.id(), notice -> notice.with(event.status(), event.reason()));
    }

    @EventHandler
    void on(ForceMajeureRecognised event) {
        table.update(event.notice(), notice -> notice.recognising(event.forceMajeure()));
    }

    @EventHandler
    void on(ForceMajeureWithdrawn event) {
        table.update(event.notice(), notice -> notice.recognising(null));
    }
}
