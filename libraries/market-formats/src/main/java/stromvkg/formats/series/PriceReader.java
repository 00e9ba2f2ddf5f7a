package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.formats.xml.SafeXml;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * Reads the day-ahead prices of the coupled DE-LU auction, in €/MWh rounded to the cent: from SMARD, ENTSO-E,
 * energy-charts, or a plain table.
 */
public final class PriceReader {
    private static final String PLAIN_HEADER = "start,DE-LU [EUR/MWh]\n";
    private static final long BILLIONTHS_PER_CENT = 10_000_000;

    private PriceReader() {}

    public static Imported read(InputFile file) {
        return read(List.of(file));
    }

    public static Imported read(List<InputFile> files) {
        return read(files, SeriesOptions.NONE, quarterHour -> true);
    }

    /**
     * The prices of several files. They may overlap where they agree, and a quarter-hour's own price replaces an hourly
     * mean.
     *
     * @param matters where files that disagree are refused; elsewhere such a price is left out
     */
    public static Imported read(List<InputFile> files, SeriesOptions options, Predicate<QuarterHour> matters) {
        return readApart(files, options, matters).all();
    }

    /**
     * Prices, and which of them are not the auction's own.
     *
     * @param means the quarter-hours of {@code all} that have only an hourly mean
     */
    public record Apart(Imported all, Series means) {}

    /** Like {@link #read(List, SeriesOptions, Predicate)}, for a caller that has prices of its own to lay them over. */
    public static Apart readApart(List<InputFile> files, SeriesOptions options, Predicate<QuarterHour> matters) {
        Faults faults = new Faults();
        List<ImportReport> reports = new ArrayList<>();
        Map<InputFile, Series> own = new LinkedHashMap<>();
        Map<InputFile, Series> means = new LinkedHashMap<>();
        for (InputFile file : InputFile.unpacked(files)) {
            faults.attempt(() -> {
                        Notes notes = new Notes(file);
                        DayAheadPrices prices = recognise(file, options, notes);
                        ImportReport report = prices.report();
                        own.put(file, prices.own());
                        means.put(file, prices.means());
                        return report;
                    })
                    .ifPresent(reports::add);
        }
        Series exact = joined(own, matters, faults);
        Series hourly = joined(means, matters.and(quarterHour -> !exact.has(quarterHour)), faults);
        faults.refuseIfAny();
        try {
            return new Apart(
                    Imported.of(hourly.overlaidWith(exact), reports, meansInUse(means, exact, matters)),
                    hourly.where(start -> !exact.has(start)));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, files.get(0).name()));
        }
    }

    /** Whether the file is ENTSO-E's answer that it has no prices for the time asked. */
    public static boolean saysNoData(InputFile file) {
        return new Faults()
                .attempt(() -> SafeXml.read(file.name(), Text.of(file)))
                .filter(EntsoeXml::saysNoData)
                .isPresent();
    }

    private static DayAheadPrices recognise(InputFile file, SeriesOptions options, Notes notes) {
        if (file.isWorkbook()) {
            return PriceTables.read(Table.sheets(file), options, notes);
        }
        Optional<DayAheadPrices> plain = options.equals(SeriesOptions.NONE) ? plain(file, notes) : Optional.empty();
        if (plain.isPresent()) {
            return plain.get();
        }
        Text text = Text.of(file);
        ErrorReplies.refuseWebPage(file.name(), text);
        if (text.opening().startsWith("<")) {
            return EntsoeXml.read(SafeXml.read(file.name(), text), notes);
        }
        if (text.opening().matches("(?s)(\\{|\\[\\s*[]\\[{\"\\d]).*")) {
            return EnergyChartsJson.read(text, notes);
        }
        if (Edifact.opens(text)) {
            throw notes.refusal(
                    "unknown-format",
                    "This is an EDIFACT message, which holds no day-ahead prices.",
                    "Read it as meter data.");
        }
        return PriceTables.read(List.of(Table.of(file.name(), text)), options, notes);
    }

    /** The fast way through the form that {@code CaseWriter} writes, if it has whole cents and no gap. */
    private static Optional<DayAheadPrices> plain(InputFile file, Notes notes) {
        if (!file.startsWith(PLAIN_HEADER.chars().toArray())) {
            return Optional.empty();
        }
        return PlainCsv.read(file, Unit::isPrice)
                .filter(read -> read.report().gaps().isEmpty())
                .map(read -> read.channels().get(0).series())
                .filter(series -> IntStream.range(
                                series.span().start().index(),
                                series.span().end().index())
                        .allMatch(index -> series.billionths(index) % BILLIONTHS_PER_CENT == 0))
                .map(series -> {
                    notes.format("price table (CSV, UTF-8, commas)");
                    DayAheadPrices prices = new DayAheadPrices(notes);
                    prices.covers(series.span());
                    prices.target(Span.of(series.span().start(), 1)).putAll(series);
                    return prices;
                });
    }

    private static List<Finding> meansInUse(
            Map<InputFile, Series> means, Series exact, Predicate<QuarterHour> matters) {
        List<Finding> warnings = new ArrayList<>();
        means.forEach((file, series) -> series.span().stream()
                .filter(quarterHour -> series.has(quarterHour) && !exact.has(quarterHour) && matters.test(quarterHour))
                .findFirst()
                .ifPresent(first -> warnings.add(new Finding(
                        "hourly-means",
                        "From " + first.local()
                                + " the file has hourly values. Since October 2025 these are means of four quarter-hours, and hide high-price quarter-hours.",
                        null,
                        file.name(),
                        "Download the prices in quarter-hour resolution."))));
        return warnings;
    }

    private static Series joined(Map<InputFile, Series> files, Predicate<QuarterHour> matters, Faults faults) {
        Series.Builder all = Series.builder();
        List<Integer> disputed = new ArrayList<>();
        files.forEach((file, series) -> {
            try {
                for (QuarterHour quarterHour : series.span()) {
                    long price = series.billionths(quarterHour.index());
                    long earlier = all.billionths(quarterHour.index());
                    if (price != Series.MISSING && earlier == Series.MISSING) {
                        all.putBillionths(quarterHour.index(), price);
                    } else if (price != Series.MISSING && price != earlier) {
                        disputed.add(quarterHour.index());
                        if (matters.test(quarterHour)) {
                            String other = files.entrySet().stream()
                                    .filter(entry -> entry.getValue().has(quarterHour))
                                    .findFirst()
                                    .orElseThrow()
                                    .getKey()
                                    .name();
                            faults.add(BadValue.finding(
                                    Values.conflict(quarterHour.index(), earlier, price),
                                    other + " and " + file.name()));
                            return;
                        }
                    }
                }
            } catch (IllegalArgumentException e) {
                faults.add(BadValue.finding(e, file.name()));
            }
        });
        disputed.forEach(index -> all.putBillionths(index, Series.MISSING));
        return all.build();
    }
}
