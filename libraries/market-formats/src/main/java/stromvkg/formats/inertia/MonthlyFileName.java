package stromvkg.formats.inertia;

import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.InertiaUnitId;

/** The name of a monthly file: {@code 202701_DE-12345678.csv}, or {@code 202701_DE-12345678_v2.csv} when it is delivered again. */
public record MonthlyFileName(YearMonth month, InertiaUnitId unit, int version) {
    private static final Pattern SHAPE = Pattern.compile("(?i)(2[01]\\d\\d)(0[1-9]|1[0-2])_(.+)\\.(?:csv|xlsx|txt)");
    private static final Pattern VERSION = Pattern.compile("(?i)(?:_v([1-9]\\d{0,3}))?(?: ?\\(\\d+\\))?");

    /** The name, if it follows the convention for this unit. A browser's "(1)" after it does not matter. */
    public static Optional<MonthlyFileName> parse(String path, InertiaUnitId unit) {
        Matcher name = SHAPE.matcher(lastPart(path));
        int length = unit.value().length();
        if (!name.matches() || !name.group(3).regionMatches(true, 0, unit.value(), 0, length)) {
            return Optional.empty();
        }
        Matcher version = VERSION.matcher(name.group(3).substring(length));
        if (!version.matches()) {
            return Optional.empty();
        }
        return Optional.of(new MonthlyFileName(
                YearMonth.of(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))),
                unit,
                version.group(1) == null ? 1 : Integer.parseInt(version.group(1))));
    }

    /** The name that a file's content calls for, or a refusal if it has another. */
    public static MonthlyFileName of(OperatingFile file) {
        return parse(file.name(), file.unit()).orElseThrow(() -> {
            YearMonth month = OperatingFile.endingAt(file.rows().firstKey()).month();
            return Refusal.invalid(
                    Finding.of("wrong-file-name", "The name is not made of the month and the unit in the file.")
                            .under(InertiaRulebook.section("quality-check"))
                            .at(file.name())
                            .withRemedy("Name the file " + new MonthlyFileName(month, file.unit(), 1) + "."));
        });
    }

    static String lastPart(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    @Override
    public String toString() {
        return month.toString().replace("-", "") + "_" + unit + (version == 1 ? "" : "_v" + version) + ".csv";
    }
}
