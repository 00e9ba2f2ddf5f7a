package stromvkg.availability.price;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.method.Methods;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.availability.PricesPublished;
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

/** § 66(2) to (4): publishes what the inputs allow, and a new version of whatever they have changed. */
@Component
class PricePublisher {
    private final Market market;
    private final MarketClock clock;
    private final EventLog log;
    private final Prices prices;
    private final SeriesStore series;
    private final Methods methods;

    PricePublisher(Market market, MarketClock clock, EventLog log, Prices prices, SeriesStore series, Methods methods) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.prices = prices;
        this.series = series;
        this.methods = methods;
    }

    /** Returns why days that have day-ahead prices could not be published. */
    List<Finding> publish(LocalDate first, LocalDate last) {
        Quotes quotes = prices.quotes();
        List<Finding> obstacles = new ArrayList<>();
        for (YearMonth month = YearMonth.from(first); !month.atDay(1).isAfter(last); month = month.plusMonths(1)) {
            LocalDate from = Collections.max(List.of(first, month.atDay(1)));
            LocalDate to = Collections.min(List.of(last, month.atEndOfMonth()));
            Series dayAhead = series.read(SeriesKind.DAY_AHEAD, SeriesStore.MARKET, month);
            Series index = series.read(SeriesKind.INTRADAY_INDEX, SeriesStore.MARKET, month);
            Optional<IntradayMethod> method = methods.intraday(DeliveryYear.containing(month));
            Map<LocalDate, Prices.Activation> activations = prices.activations(from, to);
            Map<LocalDate, Prices.Day> days = prices.days(from, to);
            for (LocalDate day : from.datesUntil(to.plusDays(1)).toList()) {
                List<Finding> missingQuotes = BasePrice.missingQuotes(market.rulebook(), day, quotes);
                List<Finding> missingPrices = PriceDay.missingPrices(dayAhead, Span.ofDay(day));
                if (!dayAhead.slice(Span.ofDay(day)).isEmpty()) {
                    obstacles.addAll(missingQuotes);
                    obstacles.addAll(missingPrices);
                }
                if (!missingQuotes.isEmpty()) {
                    continue;
                }
                BasePrice base = BasePrice.of(market.rulebook(), day, quotes);
                if (missingPrices.isEmpty() || !awaitsQuote(base)) {
                    publish(base, activations.get(day));
                }
                if (missingPrices.isEmpty()) {
                    PriceDay plain = PriceDay.of(base, dayAhead);
                    publish(
                            method.map(rule -> rule.applyTo(market.rulebook(), plain, index))
                                    .orElse(plain),
                            days.get(day));
                }
            }
        }
        return obstacles;
    }

    static boolean usesStandIn(BasePrice base) {
        return base.derivation().allReadings().contains(PricesReading.QUOTE_STAND_IN.code());
    }

    /** An older quote stands in only once the proper one is late. */
    private boolean awaitsQuote(BasePrice base) {
        return usesStandIn(base) && clock.instant().isBefore(CycleStep.ACTIVATION_PRICE.checkedFor(market, base.day()));
    }

    private void publish(BasePrice base, Prices.@Nullable Activation before) {
        if (before == null || !before.latest().price().equals(base)) {
            int version = before == null ? 1 : before.latest().version() + 1;
            log.record("price-day", base.day(), new ActivationPricePublished(base.day(), version, base));
        }
    }

    private void publish(PriceDay day, Prices.@Nullable Day before) {
        if (before == null || !before.latest().prices().equals(day)) {
            int version = before == null ? 1 : before.latest().version() + 1;
            log.record("price-day", day.day(), new PricesPublished(day.day(), version, day));
        }
    }
}
