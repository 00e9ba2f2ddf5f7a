package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.method.Methods;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
import stromvkg.rules.prices.BasePrice;

/** § 66(4): how far each day's publications have come, and whether they were on time. */
@Component
public class CycleStatus {
    /** Where a step stands. */
    public enum State implements Coded {
        WAITING,
        OVERDUE,
        ON_TIME,
        LATE,
        /** The intraday index is in. */
        COMPLETE
    }

    /** One publication for one day. */
    public record Step(
            CycleStep step,
            State state,
            Instant dueAt,
            @Nullable Instant publishedAt) {}

    /** A day's steps, with its figures as far as they are published. */
    public record CycleDay(
            LocalDate day,
            @Nullable BigDecimal activationPrice,
            boolean quoteStoodIn,
            @Nullable Integer highPriceQuarterHours,
            List<Step> steps) {}

    private final Market market;
    private final Clock clock;
    private final Prices prices;
    private final SeriesStore series;
    private final Methods methods;

    CycleStatus(Market market, Clock clock, Prices prices, SeriesStore series, Methods methods) {
        this.market = market;
        this.clock = clock;
        this.prices = prices;
        this.series = series;
        this.methods = methods;
    }

    List<CycleDay> between(LocalDate first, LocalDate last) {
        Map<LocalDate, Prices.Activation> activations = prices.activations(first, last);
        Map<LocalDate, Prices.Day> days = prices.days(first, last);
        return first.datesUntil(last.plusDays(1))
                .map(day -> of(day, Optional.ofNullable(activations.get(day)), Optional.ofNullable(days.get(day))))
                .toList();
    }

    public boolean hasInput(CycleStep step, LocalDate day) {
        return switch (step) {
            case ACTIVATION_PRICE ->
                prices.activations(day, day).values().stream()
                        .anyMatch(activation ->
                                !PricePublisher.usesStandIn(activation.latest().price()));
            case HIGH_PRICES -> !prices.days(day, day).isEmpty();
            case EXEMPTIONS ->
                !needsIndex(day)
                        || series.read(SeriesKind.INTRADAY_INDEX, SeriesStore.MARKET, YearMonth.from(day))
                                .gaps(Span.ofDay(day))
                                .isEmpty();
        };
    }

    private boolean needsIndex(LocalDate day) {
        return methods.intraday(DeliveryYear.containing(day)).isPresent();
    }

    private CycleDay of(LocalDate day, Optional<Prices.Activation> activation, Optional<Prices.Day> priced) {
        List<Step> steps = new ArrayList<>();
        steps.add(step(
                CycleStep.ACTIVATION_PRICE,
                day,
                activation.map(Prices.Activation::firstPublishedAt).orElse(null)));
        steps.add(step(
                CycleStep.HIGH_PRICES,
                day,
                priced.map(Prices.Day::firstPublishedAt).orElse(null)));
        if (needsIndex(day)) {
            Step open = step(CycleStep.EXEMPTIONS, day, null);
            steps.add(
                    hasInput(CycleStep.EXEMPTIONS, day)
                            ? new Step(open.step(), State.COMPLETE, open.dueAt(), null)
                            : open);
        }
        Optional<BasePrice> base = activation.map(row -> row.latest().price());
        return new CycleDay(
                day,
                base.map(BasePrice::activationPrice).orElse(null),
                base.filter(PricePublisher::usesStandIn).isPresent(),
                priced.map(row -> row.latest().prices().highPrice().size()).orElse(null),
                steps);
    }

    private Step step(CycleStep step, LocalDate day, @Nullable Instant publishedAt) {
        Instant dueAt = step.dueFor(market, day);
        if (publishedAt == null) {
            return new Step(step, clock.instant().isAfter(dueAt) ? State.OVERDUE : State.WAITING, dueAt, null);
        }
        return new Step(step, publishedAt.isAfter(dueAt) ? State.LATE : State.ON_TIME, dueAt, publishedAt);
    }
}
