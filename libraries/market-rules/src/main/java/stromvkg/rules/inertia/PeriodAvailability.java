package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Span;

/** Berechnung Verfügbarkeit: an offer's available quarter-hours among all of a settlement period. */
public record PeriodAvailability(DayPeriod period, List<MonthCount> months) {
    public static final int PLACES = 6;

    /** The part of a month that lies in the period. */
    public record MonthCount(YearMonth month, int quarterHours, int available, List<UnitCount> units) {
        public BigDecimal share() {
            return PeriodAvailability.share(available, quarterHours);
        }

        /** Whether every unit has a file. */
        public boolean isReported() {
            return units.stream().allMatch(unit -> unit.source() != null);
        }
    }

    /**
     * One unit's quarter-hours of a month, by their state.
     *
     * @param source absent without a file
     */
    public record UnitCount(
            InertiaUnitId unit,
            @Nullable String source,
            int available,
            int notSynchronised,
            int noHeadroom,
            int unreported) {}

    /** Counts from the months that have an accepted file: at most one for each unit and month. */
    public static PeriodAvailability of(InertiaOffer offer, DayPeriod period, Collection<JudgedMonth> files) {
        return new PeriodAvailability(
                period,
                period.months().stream()
                        .map(month -> count(offer, month, Span.ofMonth(month).intersection(period.span()), files))
                        .toList());
    }

    public int quarterHours() {
        return period.span().size();
    }

    public int available() {
        return months.stream().mapToInt(MonthCount::available).sum();
    }

    /** As it is shown. */
    public BigDecimal share() {
        return share(available(), quarterHours());
    }

    static BigDecimal share(int part, int whole) {
        return Decimals.round(Decimals.divide(BigDecimal.valueOf(part), BigDecimal.valueOf(whole)), PLACES);
    }

    private static MonthCount count(InertiaOffer offer, YearMonth month, Span span, Collection<JudgedMonth> files) {
        List<UnitCount> units = new ArrayList<>();
        List<List<UnitState>> statesByMember = new ArrayList<>();
        for (TechnicalUnit member : offer.members()) {
            Optional<JudgedMonth> file = files.stream()
                    .filter(each -> each.month().equals(month) && each.unit().equals(member.id()))
                    .findFirst();
            List<UnitState> states = file.map(each -> each.states(offer.direction(), span))
                    .orElseGet(() -> Collections.nCopies(span.size(), UnitState.UNREPORTED));
            statesByMember.add(states);
            units.add(new UnitCount(
                    member.id(),
                    file.map(JudgedMonth::source).orElse(null),
                    Collections.frequency(states, UnitState.AVAILABLE),
                    Collections.frequency(states, UnitState.NOT_SYNCHRONISED),
                    Collections.frequency(states, UnitState.NO_HEADROOM),
                    Collections.frequency(states, UnitState.UNREPORTED)));
        }
        int available = offer.isGroup()
                ? (int) IntStream.range(0, span.size())
                        .filter(index -> groupIsAvailable(offer, statesByMember, index))
                        .count()
                : units.get(0).available();
        return new MonthCount(month, span.size(), available, units);
    }

    /** See {@link InertiaReading#GROUP_BY_SUM}. */
    private static boolean groupIsAvailable(InertiaOffer offer, List<List<UnitState>> statesByMember, int index) {
        BigDecimal inertia = BigDecimal.ZERO;
        for (int member = 0; member < statesByMember.size(); member++) {
            if (statesByMember.get(member).get(index) == UnitState.AVAILABLE) {
                inertia = inertia.add(offer.members().get(member).inertiaMws());
            }
        }
        return inertia.compareTo(offer.inertiaMws()) >= 0;
    }

    Derivation derivation(InertiaOffer offer) {
        Derivation all = Derivation.of("quarter-hours", quarterHours(), null)
                .about(period)
                .under(InertiaRulebook.section("settlement-period"));
        Derivation available = Derivation.of("available-quarter-hours", available(), null)
                .by("sum of the months")
                .decidedBy(InertiaReading.AVAILABLE_MEANS_READY)
                .from(months.stream().map(PeriodAvailability::derive).toList());
        return Derivation.of("inertia-availability", share(), null)
                .under(InertiaRulebook.section("availability"))
                .by("a = available quarter-hours / all quarter-hours")
                .from(
                        offer.isGroup() ? available.decidedBy(InertiaReading.GROUP_BY_SUM) : available,
                        period.firstDay().getDayOfYear() == 1
                                ? all
                                : all.decidedBy(InertiaReading.PERIOD_STARTS_WITH_TERM));
    }

    private static Derivation derive(MonthCount month) {
        return Derivation.of("available-quarter-hours", month.available(), null)
                .about(month.month())
                .from(month.units().stream()
                        .map(unit -> derive(unit, month.quarterHours()))
                        .toList());
    }

    private static Derivation derive(UnitCount unit, int quarterHours) {
        Derivation unreported = Derivation.of("unreported-quarter-hours", unit.unreported(), null);
        Derivation result = Derivation.of("available-quarter-hours", unit.available(), null)
                .about(unit.unit())
                .by("all − not synchronised − without headroom − unreported")
                .from(
                        Derivation.of("quarter-hours", quarterHours, null),
                        Derivation.of("unsynchronised-quarter-hours", unit.notSynchronised(), null),
                        Derivation.of("quarter-hours-without-headroom", unit.noHeadroom(), null),
                        unit.unreported() == 0
                                ? unreported
                                : unreported.decidedBy(InertiaReading.UNREPORTED_IS_UNAVAILABLE));
        return unit.source() == null ? result : result.from(Derivation.of("monthly-file", unit.source(), null));
    }
}
