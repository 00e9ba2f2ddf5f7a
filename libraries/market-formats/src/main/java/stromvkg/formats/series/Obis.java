package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An OBIS code (IEC 62056-6-1) as tables spell it: {@code 1-1:2.29.0}, {@code 1-0:1.8.0*255}, {@code 1.1.2.29.0.255},
 * {@code 1_1_2_29_0}, {@code 0101021D00FF} or just {@code 2.29.0}.
 *
 * @param medium 1 for electricity
 * @param quantity 1 for active power drawn, 2 for that fed in, 16 for the first less the second
 * @param processing 8 for a register's reading; 4, 5 and 7 for power; 9, 10 and 29 for a period's energy
 */
record Obis(int medium, int quantity, int processing) {
    private static final Pattern CODE = Pattern.compile("(?<![\\d.])(?:"
            + "(\\d) ?- ?(?:\\d{1,3}|[bx]) ?\\??[:_.] ?(\\d{1,3})[._](\\d{1,2})(?:[._](?:\\d{1,3}|[ex]))?(?:[*&.]255)?"
            + "|(?<!_\\d_)(1)[._ -]\\d{1,2}[._-](\\d{1,2})[._-](\\d{1,2})[._-]\\d(?:[*._-]255)?"
            + "|(?<!(?i:version|v|block|nr|unit)[ .:]{0,2})()0?([1-8]|16)[._]0?([45789]|10|29)[._](?:0?[0-2]|[ex])(?:\\*255)?"
            + "|(?<!\\w)(0[1-9])0\\p{XDigit}(\\p{XDigit}{2})(\\p{XDigit}{2})0\\d(?i:FF)"
            + ")(?!\\.?\\d)");
    private static final int HEXADECIMAL_GROUP = 10;
    private static final Set<Integer> PROFILES = Set.of(4, 5, 7, 9, 10, 29);

    static List<Obis> in(String text) {
        List<Obis> codes = new ArrayList<>();
        CODE.matcher(text).results().forEach(match -> codes.add(of(match)));
        return codes;
    }

    static String without(String text) {
        return CODE.matcher(text).replaceAll(" ");
    }

    Direction direction() {
        return measure() == Measure.FOREIGN
                ? Direction.UNNAMED
                : quantity == 2 ? Direction.FEED_IN : Direction.CONSUMPTION;
    }

    boolean isBalance() {
        return quantity == 16;
    }

    Measure measure() {
        if (medium != 1 || (quantity != 1 && quantity != 2 && !isBalance())) {
            return Measure.FOREIGN;
        }
        return processing == 8 ? Measure.REGISTER : PROFILES.contains(processing) ? Measure.PROFILE : Measure.FOREIGN;
    }

    private static Obis of(MatchResult match) {
        int first = 1;
        while (match.group(first) == null) {
            first += 3;
        }
        int radix = first == HEXADECIMAL_GROUP ? 16 : 10;
        return new Obis(
                match.group(first).isEmpty() ? 1 : Integer.parseInt(match.group(first), radix),
                Integer.parseInt(match.group(first + 1), radix),
                Integer.parseInt(match.group(first + 2), radix));
    }
}
