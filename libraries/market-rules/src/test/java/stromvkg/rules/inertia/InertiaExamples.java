package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import stromvkg.rules.common.Span;

/** A machine, a battery of ±50 MW that keeps 8 MW free, and offers of them at round prices. */
final class InertiaExamples {
    static final TechnicalUnit MACHINE = machine("machine", 100);
    static final TechnicalUnit BATTERY = converter("-50");
    static final DayPeriod YEAR = DayPeriod.ofYear(2027);

    private InertiaExamples() {}

    static TechnicalUnit machine(String id, int mws) {
        return new TechnicalUnit(
                new InertiaUnitId(id), TechnicalUnit.Kind.SYNCHRONOUS, BigDecimal.valueOf(mws), null, null, null);
    }

    static TechnicalUnit converter(String minMw) {
        return new TechnicalUnit(
                new InertiaUnitId("converter"),
                TechnicalUnit.Kind.CONVERTER,
                BigDecimal.valueOf(100),
                BigDecimal.valueOf(50),
                new BigDecimal(minMw),
                BigDecimal.valueOf(8));
    }

    /** 100 MWs at 80 + 30 euros. */
    static InertiaOffer offer(InertiaProduct product, DayPeriod term, TechnicalUnit... members) {
        return new InertiaOffer(
                members[0].id(),
                List.of(members),
                product,
                InertiaDirection.POSITIVE,
                BigDecimal.valueOf(100),
                term,
                new FixedPrice(BigDecimal.valueOf(80), BigDecimal.valueOf(30)),
                ShortPeriod.byDefault());
    }

    static OperatingPoint point(String mw, boolean synchronised) {
        return new OperatingPoint(new BigDecimal(mw), synchronised, 0, BigDecimal.ZERO, BigDecimal.ZERO, null);
    }

    /** A machine's month, in which it is synchronised in the quarter-hours with these numbers, counted from 0. */
    static JudgedMonth month(TechnicalUnit unit, YearMonth month, IntPredicate synchronised) {
        Span span = Span.ofMonth(month);
        return JudgedMonth.of(
                unit,
                month,
                "file",
                span.stream()
                        .collect(Collectors.toMap(
                                each -> each,
                                each -> point(
                                        "0",
                                        synchronised.test(
                                                each.index() - span.start().index())))));
    }
}
