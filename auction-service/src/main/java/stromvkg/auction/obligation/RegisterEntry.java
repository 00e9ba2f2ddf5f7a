package stromvkg.auction.obligation;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Caller;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Ending;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.obligation.Tenure;

/**
 * All that the register knows of an obligation.
 *
 * @param award the awarded bid from which it stems
 * @param holders everyone who has held it or will; like {@code plants}, for look-ups
 * @param reasons those of the regulator, if its decision ended the obligation
 */
public record RegisterEntry(
        BidId id,
        BidId award,
        String awardNumber,
        @Nullable BidId splitFrom,
        Life life,
        List<BidderId> holders,
        List<PlantId> plants,
        List<PenaltyState> penalty,
        @Nullable String reasons) {

    /**
     * § 64: the totals as they stood from a day on.
     *
     * @param last whether no higher step can follow
     * @param taken from the realisation security
     */
    public record PenaltyState(
            LocalDate since,
            Money claimed,
            LocalDate dueOn,
            boolean last,
            Money paid,
            Money taken,
            Money open,
            Derivation derivation) {
        PenaltyState settled(LocalDate day, Money paidSoFar, Money takenSoFar) {
            return new PenaltyState(
                    day,
                    claimed,
                    dueOn,
                    last,
                    paidSoFar,
                    takenSoFar,
                    claimed.minus(paidSoFar).minus(takenSoFar).max(Money.ZERO),
                    derivation);
        }
    }

    static RegisterEntry of(ObligationEvent.Registered event) {
        return new RegisterEntry(
                        event.bid(),
                        event.award(),
                        event.awardNumber(),
                        event.splitFrom(),
                        event.life(),
                        List.of(),
                        List.of(),
                        List.of(),
                        null)
                .with(event.life());
    }

    RegisterEntry with(Life next) {
        List<Obligation> versions =
                next.tenures().stream().map(Tenure::obligation).toList();
        return new RegisterEntry(
                id,
                award,
                awardNumber,
                splitFrom,
                next,
                versions.stream().map(Obligation::bidder).distinct().toList(),
                versions.stream()
                        .flatMap(version -> version.members().stream())
                        .map(member -> member.plant().id())
                        .distinct()
                        .toList(),
                penalty,
                reasons);
    }

    RegisterEntry with(PenaltyState state) {
        return new RegisterEntry(
                id,
                award,
                awardNumber,
                splitFrom,
                life,
                holders,
                plants,
                Stream.concat(penalty.stream(), Stream.of(state)).toList(),
                reasons);
    }

    RegisterEntry ended(Ending ending, @Nullable String why) {
        return new RegisterEntry(id, award, awardNumber, splitFrom, life.with(ending), holders, plants, penalty, why);
    }

    Optional<PenaltyState> penaltyOn(LocalDate day) {
        return penalty.stream().filter(state -> !state.since().isAfter(day)).reduce((earlier, later) -> later);
    }

    /** The tenures that are the caller's business: a bidder's own, and those in a TSO's zone. */
    List<Tenure> tenuresOf(Caller caller) {
        return life.tenures().stream()
                .filter(tenure -> caller.maySee(
                        tenure.obligation().bidder(), tenure.obligation().controlZone()))
                .toList();
    }

    /** The day on which the obligation leaves the caller for good, if it does. */
    Optional<LocalDate> leaves(Caller caller) {
        List<Tenure> own = tenuresOf(caller);
        return life.tenures().stream()
                .skip(life.tenures().lastIndexOf(own.get(own.size() - 1)) + 1L)
                .findFirst()
                .map(Tenure::since)
                .filter(day -> !life.hasEndedBy(day));
    }
}
