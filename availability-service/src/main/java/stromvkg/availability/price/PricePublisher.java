package stromvkg.availability.price;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.method.Methods;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.availability.PricesWithdrawn;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
import stromvkg.rules.prices.BasePrice;
import stromvkg.rules.prices.IntradayMethod;
import stromvkg.rules.prices.PriceDay;
import stromvkg.rules.prices.PricesReading;
import stromvkg.rules.prices.Quotes;

/**
 * § 66(2) to (4): publishes what the inputs allow, a new version of whatever they have changed, and withdraws what has lost
 * its inputs.
 */
@Component
class PricePublisher {
    /**
     * What one run has done.
     *
     * @param firstPublished the days whose prices are out for the first time
     * @param obstacles why days that have day-ahead prices could not be published
     */
    record Run(List<PriceDay> firstPublished, List<PriceCorrection> corrections, List<Finding> obstacles) {
        Run() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    /** The last publication of some kind for a day. */
    private record Last<T>(T content, int version, boolean withdrawn) {}

    private final Market market;
    private final MarketClock clock;
    private final EventLog log;
    private final Prices prices;
    private final SeriesStore series;
    private final Methods methods;
    private final PriceCorrector corrector;

    PricePublisher(
            Market market,
            MarketClock clock,
            EventLog log,
            Prices prices,
            SeriesStore series,
            Methods methods,
            PriceCorrector corrector) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.prices = prices;
        this.series = series;
        this.methods = methods;
        this.corrector = corrector;
    }

    Run publish(LocalDate first, LocalDate last) {
        Quotes quotes = prices.quotes();
        Run run = new Run();
        for (YearMonth month = YearMonth.from(first); !month.atDay(1).isAfter(last); month = month.plusMonths(1)) {
            LocalDate from = Collections.max(List.of(first, month.atDay(1)));
            LocalDate to = Collections.min(List.of(last, month.atEndOfMonth()));
            Series dayAhead = series.read(SeriesKind.DAY_AHEAD, SeriesStore.MARKET, month);
            Series index = series.read(SeriesKind.INTRADAY_INDEX, SeriesStore.MARKET, month);
            Optional<IntradayMethod> method = methods.intraday(DeliveryYear.containing(month));
            Map<LocalDate, Last<BasePrice>> activations = lastActivations(from, to);
            Map<LocalDate, Last<PriceDay>> days = lastDays(from, to);
            for (LocalDate day : from.datesUntil(to.plusDays(1)).toList()) {
                List<Finding> missingQuotes = BasePrice.missingQuotes(market.rulebook(), day, quotes);
                List<Finding> missingPrices = PriceDay.missingPrices(dayAhead, Span.ofDay(day));
                if (!dayAhead.slice(Span.ofDay(day)).isEmpty()) {
                    run.obstacles().addAll(missingQuotes);
                    run.obstacles().addAll(missingPrices);
                }
                Optional<BasePrice> base = missingQuotes.isEmpty()
                        ? Optional.of(BasePrice.of(market.rulebook(), day, quotes))
                                .filter(price -> missingPrices.isEmpty() || !awaitsQuote(price))
                        : Optional.empty();
                Optional<PriceDay> priced = base.filter(price -> missingPrices.isEmpty())
                        .map(price -> PriceDay.of(price, dayAhead))
                        .map(plain -> method.map(rule -> rule.applyTo(market.rulebook(), plain, index))
                                .orElse(plain));
                publish(day, base.orElse(null), activations.get(day), priced.orElse(null), days.get(day), run);
            }
        }
        corrector.announce(run.corrections());
        return run;
    }

    static boolean usesStandIn(BasePrice base) {
        return base.derivation().allReadings().contains(PricesReading.QUOTE_STAND_IN.code());
    }

    /** An older quote stands in only once the proper one is late. */
    private boolean awaitsQuote(BasePrice base) {
        return usesStandIn(base) && clock.instant().isBefore(CycleStep.ACTIVATION_PRICE.checkedFor(market, base.day()));
    }

    private void publish(
            LocalDate day,
            @Nullable BasePrice base,
            @Nullable Last<BasePrice> lastBase,
            @Nullable PriceDay priced,
            @Nullable Last<PriceDay> lastPriced,
            Run run) {
        boolean newBase = differs(base, lastBase);
        if (newBase) {
            int version = lastBase == null ? 0 : lastBase.version();
            log.record(
                    "price-day",
                    day,
                    base == null
                            ? new ActivationPriceWithdrawn(day, version)
                            : new ActivationPricePublished(day, version + 1, base));
        }
        boolean newPrices = differs(priced, lastPriced);
        if (newPrices) {
            int version = lastPriced == null ? 0 : lastPriced.version();
            log.record(
                    "price-day",
                    day,
                    priced == null ? new PricesWithdrawn(day, version) : new PricesPublished(day, version + 1, priced));
        }
        if (newPrices && lastPriced != null) {
            corrector
                    .ofPrices(lastPriced.content(), lastPriced.withdrawn(), base, priced)
                    .ifPresent(run.corrections()::add);
            return;
        }
        if (priced != null && newPrices) {
            run.firstPublished().add(priced);
        }
        // That a stand-in gives way to the proper quote before the day's prices are out is the usual course.
        if (newBase && lastBase != null && !lastBase.withdrawn() && !usesStandIn(lastBase.content())) {
            corrector.ofActivationPrice(lastBase.content(), base).ifPresent(run.corrections()::add);
        }
    }

    private static <T> boolean differs(@Nullable T now, @Nullable Last<T> last) {
        return !Objects.equals(now, last == null || last.withdrawn() ? null : last.content());
    }

    private Map<LocalDate, Last<BasePrice>> lastActivations(LocalDate from, LocalDate to) {
        return last(
                prices.activations(from, to),
                prices.withdrawnActivations(from, to),
                (row, withdrawn) ->
                        new Last<>(row.latest().price(), row.latest().version(), withdrawn));
    }

    private Map<LocalDate, Last<PriceDay>> lastDays(LocalDate from, LocalDate to) {
        return last(
                prices.days(from, to),
                prices.withdrawnDays(from, to),
                (row, withdrawn) ->
                        new Last<>(row.latest().prices(), row.latest().version(), withdrawn));
    }

    private static <R, T> Map<LocalDate, Last<T>> last(
            Map<LocalDate, R> standing, Map<LocalDate, R> withdrawn, BiFunction<R, Boolean, Last<T>> of) {
        Map<LocalDate, Last<T>> last = new HashMap<>();
        withdrawn.forEach((day, row) -> last.put(day, of.apply(row, true)));
        standing.forEach((day, row) -> last.put(day, of.apply(row, false)));
        return last;
    }
}
