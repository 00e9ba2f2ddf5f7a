package stromvkg.rules.obligation;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;

/**
 * § 52: an obligation over time.
 *
 * @param tenures in the order of their approval, which is also that of their years
 * @param splitOff whether it began as a part of another obligation
 */
public record Life(
        List<Tenure> tenures,
        boolean splitOff,
        @Nullable Completion completion,
        @Nullable Ending ending) {
    /** Where an obligation stands on a day. */
    public enum Status implements Coded {
        /** A part whose transfer is approved and has not yet taken effect. */
        COMING,
        /** § 52(2): its rights and duties wait for the completion. */
        CONDITIONAL,
        /** Its rights and duties will start with its first year. */
        SECURED,
        IN_FORCE,
        /** § 53. */
        LAPSED,
        /** §§ 54 and 55(1). */
        REVOKED,
        /** § 55(1): its term is over. */
        EXPIRED,
        /** § 56: as its former holder sees it. */
        TRANSFERRED
    }

    public Life {
        tenures = List.copyOf(tenures);
    }

    public static Life awarded(Market market, Obligation obligation, LocalDate publishedOn) {
        return new Life(
                List.of(new Tenure(market.firstDeliveryYear(), publishedOn, obligation, null)), false, null, null);
    }

    /** The life of a part that leaves this obligation. It keeps a completion that is accepted. */
    public Life part(Tenure part) {
        return new Life(List.of(part), true, firstDayWithRights().isPresent() ? completion : null, null);
    }

    public Life with(Tenure next) {
        return new Life(Stream.concat(tenures.stream(), Stream.of(next)).toList(), splitOff, completion, ending);
    }

    public Life with(Completion known) {
        return new Life(tenures, splitOff, known, ending);
    }

    public Life with(Ending end) {
        return new Life(tenures, splitOff, completion, end);
    }

    public LocalDate since() {
        return tenures.get(0).since();
    }

    /** The obligation after every transfer that is approved. */
    public Tenure latest() {
        return tenures.get(tenures.size() - 1);
    }

    /** The tenure in effect on a day; before the first has taken effect, the first. */
    public Tenure on(LocalDate day) {
        return tenures.stream()
                .filter(tenure -> !tenure.since().isAfter(day)
                        && (ending == null || tenure.since().isBefore(ending.from())))
                .reduce(tenures.get(0), (earlier, later) -> later);
    }

    /** The obligation of a delivery year, unless the year is outside its term or starts after its end. */
    public Optional<Obligation> inYear(Market market, DeliveryYear year) {
        if (year.compareTo(lastYear(market)) > 0 || hasEndedBy(year.firstDay())) {
            return Optional.empty();
        }
        return tenures.stream()
                .filter(tenure -> tenure.from().compareTo(year) <= 0)
                .reduce((earlier, later) -> later)
                .map(Tenure::obligation);
    }

    public DeliveryYear lastYear(Market market) {
        return market.firstDeliveryYear().plus(latest().obligation().termYears() - 1);
    }

    public boolean hasEndedBy(LocalDate day) {
        return ending != null && !day.isBefore(ending.from());
    }

    public Optional<LocalDate> firstDayWithRights() {
        return Optional.ofNullable(completion)
                .map(Completion::rightsFrom)
                .map(day -> Collections.max(List.of(day, tenures.get(0).from().firstDay())));
    }

    public Status status(Market market, LocalDate day) {
        if (ending != null && hasEndedBy(day)) {
            return ending.ground() == EndGround.REVOKED || ending.ground() == EndGround.ANNULLED
                    ? Status.REVOKED
                    : Status.LAPSED;
        }
        if (day.isBefore(since())) {
            return Status.COMING;
        }
        if (day.isAfter(lastYear(market).lastDay())) {
            return Status.EXPIRED;
        }
        LocalDate rightsFrom = firstDayWithRights().orElse(null);
        if (rightsFrom != null && !day.isBefore(rightsFrom)) {
            return Status.IN_FORCE;
        }
        boolean met = rightsFrom != null && completion != null && !day.isBefore(completion.day());
        return met ? Status.SECURED : Status.CONDITIONAL;
    }
}
