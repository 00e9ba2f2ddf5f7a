package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stromvkg.availability.price.QuotesRecorded.Commodity;
import stromvkg.availability.series.Change;
import stromvkg.availability.series.Outcome;
import stromvkg.availability.series.PriceOutcome;
import stromvkg.availability.series.PriceOutcome.Replaced;
import stromvkg.availability.series.Revision;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;

/** The stored prices or quotes that an upload changes, from which its {@link Outcome} is made. */
record PriceChange(String unit, int count, List<Change> months, List<Replaced> replaced) {
    private static final int MAX_WARNINGS = 20;
    private static final int MAX_LISTED = 200;
    private static final String PER_MWH = "EUR/MWh";

    static PriceChange ofSeries(List<Revision> revisions) {
        List<Replaced> replaced = new ArrayList<>();
        for (Revision revision : revisions) {
            Series after = revision.after();
            revision.before().forEach((start, price) -> {
                if (revision.before().billionths(start.index()) != after.billionths(start.index())) {
                    replaced.add(new Replaced(
                            start.toString(), price, after.at(start).orElse(null)));
                }
            });
        }
        List<Change> months = revisions.stream()
                .map(Revision::change)
                .filter(change -> change.count() > 0)
                .toList();
        return new PriceChange(PER_MWH, months.stream().mapToInt(Change::count).sum(), months, replaced);
    }

    static PriceChange ofQuotes(
            Commodity commodity,
            Map<LocalDate, BigDecimal> known,
            Map<LocalDate, BigDecimal> changed,
            List<LocalDate> removed) {
        List<Replaced> replaced = Stream.concat(changed.keySet().stream(), removed.stream())
                .sorted()
                .flatMap(day -> Stream.ofNullable(known.get(day))
                        .map(quote -> new Replaced(day.toString(), quote, changed.get(day))))
                .toList();
        return new PriceChange(
                commodity == Commodity.GAS ? PER_MWH : "EUR/t", changed.size() + removed.size(), List.of(), replaced);
    }

    Outcome waiting() {
        return outcome(
                List.of(), new PriceOutcome(unit, replaced.size(), listed(), null, null, null, List.of(), List.of()));
    }

    Outcome after(PricePublisher.Run run) {
        List<Finding> warnings =
                new ArrayList<>(run.obstacles().stream().limit(MAX_WARNINGS).toList());
        if (run.obstacles().size() > MAX_WARNINGS) {
            warnings.add(Finding.of(
                    "more-gaps",
                    (run.obstacles().size() - MAX_WARNINGS) + " more gaps keep days from being published."));
        }
        List<PriceCorrection> days = run.corrections();
        return outcome(
                warnings,
                new PriceOutcome(
                        unit,
                        replaced.size(),
                        listed(),
                        run.firstPublished().size(),
                        run.firstPublished().stream()
                                        .mapToInt(day -> day.highPrice().size())
                                        .sum()
                                + days.stream()
                                        .mapToInt(day -> day.gained().size())
                                        .sum(),
                        days.stream().mapToInt(day -> day.lost().size()).sum(),
                        days.stream()
                                .sorted(Comparator.comparing(day ->
                                        day.gained().isEmpty() && day.lost().isEmpty()))
                                .limit(MAX_LISTED)
                                .sorted(Comparator.comparing(PriceCorrection::day))
                                .map(PriceChange::summary)
                                .toList(),
                        days.stream()
                                .flatMap(day -> day.months().stream())
                                .distinct()
                                .sorted()
                                .toList()));
    }

    private static PriceOutcome.Day summary(PriceCorrection of) {
        return new PriceOutcome.Day(
                of.id(),
                of.day(),
                of.kind().code(),
                of.oldActivationPrice(),
                of.newActivationPrice(),
                of.oldHighPrice(),
                of.newHighPrice(),
                of.gained(),
                of.lost());
    }

    private List<Replaced> listed() {
        return replaced.stream().limit(MAX_LISTED).toList();
    }

    private Outcome outcome(List<Finding> warnings, PriceOutcome details) {
        return new Outcome(count, warnings, months, List.of(), details);
    }
}
