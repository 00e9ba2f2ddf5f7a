package stromvkg.curtailment.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.curtailment.parameter.ParameterBook;
import stromvkg.curtailment.series.SeriesBook;
import stromvkg.curtailment.tender.OfferedPower;
import stromvkg.curtailment.tender.Tenders;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.UnitOffers;
import stromvkg.formats.curtailment.QuarterHourTable;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.json.Json;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.FixedChargeTerms;
import stromvkg.rules.curtailment.SettledQuarterHour;
import stromvkg.rules.curtailment.UnitMonth;
import stromvkg.rules.curtailment.UnitUse;
import stromvkg.rules.curtailment.UnitYear;

/** Gathers a unit's data for a period, and hands it to the rules. */
@Component
class Reckoner {
    private final Blobs blobs;
    private final ParameterBook parameters;
    private final SeriesBook series;
    private final Tenders tenders;
    private final UnitOffers offers;
    private final OfferedPower offered;

    Reckoner(
            Blobs blobs,
            ParameterBook parameters,
            SeriesBook series,
            Tenders tenders,
            UnitOffers offers,
            OfferedPower offered) {
        this.blobs = blobs;
        this.parameters = parameters;
        this.series = series;
        this.tenders = tenders;
        this.offers = offers;
        this.offered = offered;
    }

    /** The figures, with their explanation stored. */
    Statement.Figures figures(ReliefUnit unit, BillingPeriod period) {
        YearMonth month = period.month();
        return month == null ? yearly(unit, period.year()) : monthly(unit, month);
    }

    /** The year as it stands. The charges are those of the unit's first month in it. */
    UnitYear year(ReliefUnit unit, int year) {
        List<YearMonth> months = unit.enrolled().monthsIn(year);
        if (months.isEmpty()) {
            throw Refusal.conflict(Concept.finding(
                    "not-registered", "registration", "The unit " + unit.id() + " takes no part in " + year + "."));
        }
        BillingPeriod period = new BillingPeriod(year, null);
        return UnitYear.of(
                year,
                FixedChargeTerms.of(
                        year, parameters.get(year), unit.region(), offers.charges(unit.id(), months.get(0)), months),
                offered.of(unit, period.firstDay(), period.lastDay()),
                new UnitUse(
                        allocated(unit, period),
                        series.meter(unit.id(), UnitYear.span(year)),
                        unit.enrolled().ramps()),
                offers.testRuns(unit.id()));
    }

    private Statement.Figures yearly(ReliefUnit unit, int year) {
        UnitYear result = year(unit, year);
        Series meter = series.meter(unit.id(), UnitYear.span(year));
        List<QuarterHour> unmetered = UnitYear.span(year).stream()
                .filter(quarterHour -> !meter.has(quarterHour))
                .toList();
        List<Finding> warnings = unmetered.isEmpty()
                ? List.of()
                : List.of(Concept.finding(
                                "peaks-from-part",
                                "compensation",
                                "Unit " + unit.id() + " has no meter value for " + Energy.describe(unmetered)
                                        + ". The peaks are those of the rest of the year.")
                        .withRemedy("Add the values of the whole calendar year."));
        return new Statement.Figures(null, result, store(List.of(result.derivation())), null, warnings);
    }

    private Statement.Figures monthly(ReliefUnit unit, YearMonth month) {
        Span span = Span.ofMonth(month);
        Map<LocalDate, String> refusals = tenders.refusals(unit.id(), month);
        UnitMonth settled = UnitMonth.settle(
                new UnitMonth.Prices(
                        month, parameters.get(month.getYear()).limits(), series.dayAhead(span), series.idAep(span)),
                offers.terms(unit, month),
                allocated(unit, new BillingPeriod(month.getYear(), month)),
                series.meter(unit.id(), span),
                quarterHour -> refusals.containsKey(quarterHour.day()));
        List<Finding> warnings = new ArrayList<>(settled.warnings());
        settled.lines().stream()
                .filter(SettledQuarterHour::waived)
                .map(line -> line.start().day())
                .distinct()
                .forEach(day -> warnings.add(Concept.finding(
                        "penalty-waived",
                        "penalty",
                        "On " + day + " the penalty is waived above the price cap. The proof: "
                                + Faults.quote(refusals.getOrDefault(day, "")) + ".")));
        return new Statement.Figures(
                settled.result(),
                null,
                store(settled.explain(false)),
                blobs.put(CsvExport.plain(QuarterHourTable.of(settled.lines()))),
                warnings);
    }

    /** With the neighbouring days, for the ramps. */
    private Series allocated(ReliefUnit unit, BillingPeriod period) {
        return tenders.allocated(
                unit.id(), period.firstDay().minusDays(1), period.lastDay().plusDays(1));
    }

    private String store(List<Derivation> derivations) {
        return blobs.put(Json.MAPPER.writeValueAsBytes(derivations));
    }
}
