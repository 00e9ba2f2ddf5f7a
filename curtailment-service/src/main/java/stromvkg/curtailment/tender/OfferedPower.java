package stromvkg.curtailment.tender;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import stromvkg.curtailment.parameter.ParameterBook;
import stromvkg.curtailment.series.SeriesBook;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.UnitOffers;
import stromvkg.curtailment.unit.UnitPapers;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Potentials;
import stromvkg.rules.curtailment.Unavailability;

/** What a unit offers: its reported potential, on the days on which it takes part, less its unavailabilities. */
@Component
public class OfferedPower {
    private final SeriesBook series;
    private final UnitPapers papers;
    private final UnitOffers offers;
    private final ParameterBook parameters;

    OfferedPower(SeriesBook series, UnitPapers papers, UnitOffers offers, ParameterBook parameters) {
        this.series = series;
        this.papers = papers;
        this.offers = offers;
        this.parameters = parameters;
    }

    /** In MW, without a value where nothing is reported. */
    public Series of(ReliefUnit unit, LocalDate first, LocalDate last) {
        Series reported = series.read(SeriesBook.Kind.POTENTIAL, unit.id(), Span.ofDays(first, last));
        Function<LocalDate, BigDecimal> ratedKw = papers.ratedKw(unit);
        List<Unavailability> unavailabilities = offers.unavailabilities(unit.id());
        Map<YearMonth, Boolean> bidding = new HashMap<>();
        Series.Builder offered = Series.builder();
        first.datesUntil(last.plusDays(1))
                .filter(day -> unit.takesPartOn(day)
                        && bidding.computeIfAbsent(YearMonth.from(day), month -> hasValidBid(unit, month)))
                .forEach(day -> offered.putAll(Potentials.offered(
                        reported.slice(Span.ofDay(day)), unit.profile().kind(), ratedKw.apply(day), unavailabilities)));
        return offered.build();
    }

    /** See {@link CurtailmentReading#STALE_BID_RESTS}. */
    private boolean hasValidBid(ReliefUnit unit, YearMonth month) {
        return parameters
                .find(month.getYear())
                .flatMap(
                        year -> year.limits().checkBid(offers.terms(unit, month).bidPrice()))
                .isEmpty();
    }
}
