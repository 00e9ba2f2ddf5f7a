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
    private static final long BILLION = 1_000_000_000;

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
            for (Series series : byHeader.values()) {
                append(csv.append(','), series.billionths(start.index()));
            }
        }
        return csv.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Writes a value as {@link Decimals#plain} does, without an object for each of millions; nothing for a gap. */
    public static void append(StringBuilder text, long billionths) {
        if (billionths == Series.MISSING) {
            return;
        }
        if (billionths < 0) {
            text.append('-');
        }
        text.append(Math.abs(billionths) / BILLION);
        long fraction = Math.abs(billionths) % BILLION;
        if (fraction > 0) {
            text.append('.');
        }
        for (; fraction > 0; fraction = fraction * 10 % BILLION) {
            text.append((char) ('0' + fraction * 10 / BILLION));
        }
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
