package stromvkg.launcher.play;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** A case's series and quotes as the plain files that the API takes. */
public final class SeriesCsv {
    private SeriesCsv() {}

    /** A column for each series, and a row for every quarter-hour, so that a gap is not taken for a coarser step. */
    public static byte[] of(Map<String, Series> byHeader) {
        List<Span> spans = byHeader.values().stream().map(Series::span).toList();
        Span all = new Span(
                Collections.min(spans.stream().map(Span::start).toList()),
                Collections.max(spans.stream().map(Span::end).toList()));
        StringBuilder csv = new StringBuilder("start");
        byHeader.keySet().forEach(header -> csv.append(',').append(cell(header)));
        for (QuarterHour start : all) {
            csv.append('\n').append(start);
            byHeader.values()
                    .forEach(series -> csv.append(',')
                            .append(series.at(start).map(Decimals::plain).orElse("")));
        }
        return csv.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] ofQuotes(String header, Map<LocalDate, BigDecimal> quotes) {
        StringBuilder csv = new StringBuilder(header).append('\n');
        quotes.forEach((day, quote) ->
                csv.append(day).append(',').append(quote.toPlainString()).append('\n'));
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(String text) {
        return text.matches("[\\w \\[\\]/.-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
