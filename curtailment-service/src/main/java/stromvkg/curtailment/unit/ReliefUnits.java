package stromvkg.curtailment.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.rules.curtailment.Enrolment;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.market.BidderId;

/** The register of units, and of the organisations that may have some. */
@Projection
public class ReliefUnits {
    private final ViewTable<ReliefUnit> units;
    private final ViewTable<BidderRecorded> participants;

    ReliefUnits(JdbcClient jdbc) {
        units = new ViewTable<>(jdbc, "view_unit", ReliefUnit.class);
        participants = new ViewTable<>(jdbc, "view_participant", BidderRecorded.class);
    }

    public ReliefUnit get(ReliefUnitId id) {
        return units.get(id);
    }

    /** A draft is the participant's alone until it is first submitted. */
    public ReliefUnit get(Caller caller, ReliefUnitId id) {
        return units.get(
                id,
                unit -> caller.maySee(unit.bidder(), unit.zone())
                        && (caller.role() == Role.BIDDER || unit.submittedOn() != null));
    }

    public ViewQuery<ReliefUnit> visibleTo(Caller caller) {
        ViewQuery<ReliefUnit> query =
                units.all().whereGiven("bidder", caller.organisation()).whereGiven("profile.zone", caller.zone());
        return caller.role() == Role.BIDDER ? query : query.whereSql("body->>'submittedOn' is not null");
    }

    /** The units that take part in a region's tender for this day. */
    public List<ReliefUnit> takingPart(ReliefRegion tendered, LocalDate day) {
        return all().stream()
                .filter(unit -> unit.region().tenderedAs() == tendered && unit.takesPartOn(day))
                .toList();
    }

    public List<ReliefUnit> all() {
        return units.all().orderBy("id").list();
    }

    public Optional<BidderRecorded> participant(BidderId bidder) {
        return participants.find(bidder);
    }

    Optional<ReliefUnit> find(ReliefUnitId id) {
        return units.find(id);
    }

    @EventHandler
    void on(BidderRecorded event) {
        participants.put(event.bidder(), event);
    }

    @EventHandler
    void on(Registration.Described event) {
        Optional<ReliefUnit> before = units.find(event.unit());
        units.put(
                event.unit(),
                new ReliefUnit(
                        event.unit(),
                        event.bidder(),
                        event.region(),
                        event.profile(),
                        Registration.Status.DRAFT,
                        before.map(ReliefUnit::submittedOn).orElse(null),
                        before.map(ReliefUnit::remark).orElse(null),
                        null,
                        null));
    }

    @EventHandler
    void on(Registration.Submitted event) {
        units.update(event.unit(), unit -> unit.with(Registration.Status.SUBMITTED, event.on(), null));
    }

    @EventHandler
    void on(Registration.Declined event) {
        Registration.Status status = event.forGood() ? Registration.Status.REJECTED : Registration.Status.DRAFT;
        units.update(event.unit(), unit -> unit.with(status, unit.submittedOn(), event.reason()));
    }

    @EventHandler
    void on(Registration.Registered event) {
        units.update(
                event.unit(),
                unit -> unit.enrolledAs(
                        Registration.Status.REGISTERED,
                        event.frameworkContract(),
                        new Enrolment(event.from(), event.ramps(), List.of())));
    }

    @EventHandler
    void on(Registration.Interrupted event) {
        units.update(
                event.unit(),
                unit -> unit.enrolledAs(
                        event.interruption().until() == null ? Registration.Status.ENDED : unit.status(),
                        unit.frameworkContract(),
                        unit.enrolled().with(event.interruption())));
    }
}
