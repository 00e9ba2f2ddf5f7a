package stromvkg.formats.series;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an OBIS code says of its values.
 *
 * @param unit holds where a quantity names none
 */
record MsconsRegister(String code, Direction direction, Unit unit) {
    /** Ausfallarbeit: what a plant would have fed in but for a grid measure. */
    static final String CURTAILED = "AUA";

    /** Electricity; 1 for consumption and 2 for feed-in; 5 for mean power, and 9, 10 and 29 for a period's energy. A closing *255 means the current period. */
    private static final Pattern PROFILE = Pattern.compile("1-\\d{1,2}:([12])\\.(5|9|10|29)\\.\\d{1,3}(?:[*&]255)?");

    /** The register, if the code is that of a profile of active power. */
    static Optional<MsconsRegister> of(String code) {
        if (code.equals(CURTAILED)) {
            return Optional.of(new MsconsRegister(code, Direction.UNNAMED, Unit.KWH));
        }
        Matcher obis = PROFILE.matcher(code);
        if (!obis.matches()) {
            return Optional.empty();
        }
        return Optional.of(new MsconsRegister(
                code,
                obis.group(1).equals("1") ? Direction.CONSUMPTION : Direction.FEED_IN,
                obis.group(2).equals("5") ? Unit.KW : Unit.KWH));
    }
}
