package stromvkg.formats.series;

import java.util.regex.Pattern;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

/** Which way the power flows that a column or a register counts. */
public enum Direction implements Coded {
    FEED_IN,
    CONSUMPTION,
    UNNAMED;

    private static final Pattern FEED_IN_WORDS =
            Pattern.compile("(?iu)einspeis|erzeugung|feed.?in|generation|\\bexport\\b|\\b2\\.(29|5)\\.\\d");
    private static final Pattern CONSUMPTION_WORDS =
            Pattern.compile("(?iu)bezug\\b|verbrauch\\b|entnahme\\b|consumption|\\bimport\\b|\\b1\\.(29|5)\\.\\d");

    static Direction namedBy(String header) {
        String words = header.replace('_', ' ');
        boolean feedIn = FEED_IN_WORDS.matcher(words).find();
        return feedIn == CONSUMPTION_WORDS.matcher(words).find() ? UNNAMED : feedIn ? FEED_IN : CONSUMPTION;
    }

    /** The sum of both directions. Where both were metered and one has a gap, the sum has one too. */
    static Series balance(Series one, Series other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        Series.Builder sum = Series.builder();
        for (QuarterHour quarterHour : one.span()) {
            long first = one.billionths(quarterHour.index());
            long second = other.billionths(quarterHour.index());
            if (first != Series.MISSING && second != Series.MISSING) {
                sum.putBillionths(quarterHour.index(), first + second);
            }
        }
        return sum.build();
    }
}
