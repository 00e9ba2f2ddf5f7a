package stromvkg.curtailment.unit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Enrolment;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitProfile;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A unit, and where its registration stands.
 *
 * @param remark why the TSO has returned or rejected the application
 * @param enrolment present once it is registered
 */
public record ReliefUnit(
        ReliefUnitId id,
        BidderId bidder,
        ReliefRegion region,
        UnitProfile profile,
        Registration.Status status,
        @Nullable LocalDate submittedOn,
        @Nullable String remark,
        @Nullable String frameworkContract,
        @Nullable Enrolment enrolment) {
    public ControlZone zone() {
        return region.zone();
    }

    public boolean takesPartOn(LocalDate day) {
        return enrolment != null && enrolment.takesPartOn(day);
    }

    public boolean takesPartIn(YearMonth month) {
        return enrolment != null && enrolment.takesPartIn(month);
    }

    /** The enrolment; refused for a unit that has none. */
    public Enrolment enrolled() {
        if (enrolment == null) {
            throw Refusal.conflict(
                    Concept.finding("not-registered", "registration", "The unit " + id + " is not registered."));
        }
        return enrolment;
    }

    /** Its own market and metering location, which a group has not. */
    public Stream<String> locations() {
        return Stream.concat(
                Stream.ofNullable(profile.marketLocation()), Stream.ofNullable(profile.meteringLocation()));
    }

    /** The unit's path in the API, under this root. */
    public String resource(String root) {
        return ApiClient.path(root + "/units/{}", id);
    }

    ReliefUnit with(Registration.Status newStatus, @Nullable LocalDate submitted, @Nullable String newRemark) {
        return new ReliefUnit(
                id, bidder, region, profile, newStatus, submitted, newRemark, frameworkContract, enrolment);
    }

    ReliefUnit enrolledAs(Registration.Status newStatus, @Nullable String contract, Enrolment newEnrolment) {
        return new ReliefUnit(id, bidder, region, profile, newStatus, submittedOn, remark, contract, newEnrolment);
    }
}
