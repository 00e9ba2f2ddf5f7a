package stromvkg.curtailment.unit;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Charges;
import stromvkg.rules.curtailment.Enrolment;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitProfile;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

class RegistrationTest {
    private static final ReliefUnitId UNIT = new ReliefUnitId("Kessel");
    private static final Charges CHARGES = new Charges(BigDecimal.TEN, BigDecimal.ZERO);
    private static final Registration.Described DESCRIBED = new Registration.Described(
            UNIT,
            new BidderId("Stadtwerk"),
            ReliefRegion.T4,
            new UnitProfile(
                    "Kessel",
                    ReliefKind.SINGLE,
                    "Stade",
                    ControlZone.TENNET,
                    LocalDate.of(2020, 1, 1),
                    null,
                    null,
                    null,
                    "1",
                    true,
                    new Ramps(15, 15),
                    BigDecimal.TEN,
                    CHARGES,
                    null,
                    List.of()));
    private static final Registration.Submitted SUBMITTED = new Registration.Submitted(UNIT, LocalDate.of(2027, 2, 2));

    private static AggregateTestFixture<Registration> at(String instant) {
        AggregateTestFixture<Registration> fixture = new AggregateTestFixture<>(Registration.class);
        fixture.registerInjectableResource(Clock.fixed(Instant.parse(instant), MarketTime.ZONE));
        return fixture;
    }

    private static Registration.Registered registeredFrom(int month) {
        return new Registration.Registered(UNIT, YearMonth.of(2027, month), "RV", Ramps.NONE, BigDecimal.TEN, CHARGES);
    }

    @Test
    void theTsoMayLetAUnitStartSoonerButNotLater() {
        at("2027-02-10T08:00:00Z")
                .given(DESCRIBED, SUBMITTED)
                .when(new Registration.Register(UNIT, "RV", false, YearMonth.of(2027, 3)))
                .expectEvents(registeredFrom(3));
        at("2027-02-10T08:00:00Z")
                .given(DESCRIBED, SUBMITTED)
                .when(new Registration.Register(UNIT, "RV", false, YearMonth.of(2027, 5)))
                .expectException(Refusal.class);
    }

    @Test
    void aLateDecisionDoesNotReachIntoAMonthWhoseTendersMayHaveBegun() {
        at("2027-03-30T08:00:00Z")
                .given(DESCRIBED, SUBMITTED)
                .when(new Registration.Register(UNIT, "RV", false, null))
                .expectEvents(registeredFrom(5));
    }

    @Test
    void aRejectionIsFinal() {
        at("2027-02-10T08:00:00Z")
                .given(DESCRIBED, SUBMITTED, new Registration.Declined(UNIT, true, "Nicht zusätzlich"))
                .when(new Registration.Submit(UNIT))
                .expectException(Refusal.class);
    }

    @Test
    void noticeTakesEffectWithTheFirstTenderThatIsOpen() {
        Enrolment.Interruption notice =
                new Enrolment.Interruption(LocalDate.of(2027, 6, 2), null, Enrolment.Cause.TERMINATION, "");
        at("2027-06-01T07:44:00Z")
                .given(DESCRIBED, SUBMITTED, registeredFrom(4))
                .when(new Registration.Interrupt(UNIT, notice))
                .expectEvents(new Registration.Interrupted(UNIT, notice));
        at("2027-06-01T07:45:00Z")
                .given(DESCRIBED, SUBMITTED, registeredFrom(4))
                .when(new Registration.Interrupt(UNIT, notice))
                .expectException(Refusal.class);
    }
}
